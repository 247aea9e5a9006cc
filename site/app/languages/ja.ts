// Translated by a language model.
import { shortHours } from "../../../worker/core/wording/english.ts";
import { adviceWords } from "./ja/advice.ts";
import { checkpointWords } from "./ja/checkpoints.ts";
import type { Language } from "./language.ts";

export { adviceWords, checkpointWords };

function gap(difference: string): string {
  if (difference === "0") return "正解と一致しています";
  return `正解より ${difference.replace("-", "").slice(0, 70)} ${difference.startsWith("-") ? "小さい" : "大きい"}値です`;
}

export const faultWords: Language["faultWords"] = {
  values: {
    campaign: "入力全体",
    state: (state) => `州 ${state}`,
    ofState: (letter, state) => `州 ${state} の ${letter}`,
    text: (quoted) => `文字列 ${quoted}`,
    nothing: "値なし",
    list: "配列",
    emptyList: "空の配列",
    object: "オブジェクト",
    noKey: (key) => `キー "${key}" なし`,
    end: "入力の終わり",
    campaignShape: '"k" と "states" を持つオブジェクト',
    stateShape: '"a" と "b" を持つオブジェクト',
    statesShape: "州を 1 つ以上含む配列",
    upTo: (most) => `1 以上 ${most} 以下の整数`,
    rangeOfB: (most) => `-1、または A 以上 ${most} 以下の整数`,
  },
  mustBe: (name, expected, found) => `${name} は ${expected}にしてください（入力：${found}）`,
  kAboveN: (k, n) => `K が N を超えています。${n} 個の州から ${k} 票は得られません`,
  bBelowA: (name, a, b) => `${name} は -1 か、A（${a}）以上にしてください（入力：${b}）`,
  tooManyStates: (most, found) => `州は最大 ${most} 個です（入力：${found} 個）`,
  missing: (name) => `${name} がありません`,
  tooLong: (name, found) => `${name} が数としては長すぎます（入力：${found}）`,
  invisibleGap: (name, found) =>
    `${name} の数字の間に見えない文字があり、1 つの数か 2 つの数か判断できません（入力：${found}）`,
  thousands: (name, found) =>
    `${name} に桁区切りがあるようです（入力：${found}）。数字だけで書いてください`,
  notWhole: (name, found) => `${name} は整数にしてください（入力：${found}）`,
  notDigits: (name, found) => `${name} は数字で書いた整数にしてください（入力：${found}）`,
  empty: "入力が空です。N、K、続いて N 組の A B を書いてください",
  notText: (format) =>
    `バイナリファイル（${format}）です。展開するか、数値をテキストか CSV で保存してください`,
  notUnicode:
    "この行は UTF-8 ではないため、数値があっても読めません。UTF-8 で保存するか、この行を消してください",
  noInputField: "入力がありません",
  inputsDiffer: "入力が複数あり、内容が一致しません",
  tooManyInputs: (most) => `入力が ${most} 個を超えています`,
  tooManyFields: (most) => `項目が ${most} 個を超えています`,
  linkTooLong: (most) => `リンクが ${most} 文字を超えています`,
  isPlan: "これは計画の表で、入力ではありません。各州の A と B が含まれていません",
  noHead: "N と K がありません。各州の行の上に、州の数 N と必要な票数 K を書いてください",
  noN: (found) => `行の先頭に州の数 N が必要です（入力：${found}）`,
  titleOrN: (found) =>
    `${found} が見出しなのか N なのか判断できません。N と K は数だけを書くか、この行を消してください`,
  wordJoinedToN: (found, n) =>
    `${found} は、コピーボタンの文字などが N にくっついているようです。${n} だけを残してください`,
  outputBesideN: (found) => `N の横の ${found} は出力例のようです。消してください`,
  kNotAlone:
    "この行には K だけを書きますが、値が 2 つあります。州の行であれば、その上の N か K が抜けています",
  blankA: (state) => `州 ${state} の A が空欄です`,
  blankB: (state) => `州 ${state} の B が空欄です。協力者がいない場合は -1 と書いてください`,
  notAPair: (found) => `州は A B の 2 つの値で表しますが、値が ${found} 個あります`,
  endsBeforeK: (n) => `N は ${n} ですが、K の前で入力が終わっています`,
  endsEarly: (n, state, isInside) =>
    `N は ${n} ですが、州 ${state} の${isInside ? "途中" : "前"}で入力が終わっています`,
  goesOn: (n, found, isOutput) =>
    `N は ${n} なので、${found} は余分です${isOutput ? "。出力例まで貼り付けたようです" : ""}`,
  jsonSyntax: (_cause, found) => `JSON の文法が正しくありません（該当箇所：${found}）`,
  jsonTooLong: (most) => `JSON が長すぎます。最大 ${most} 文字です`,
  jsonTooFull: (most) => `JSON の要素が多すぎます。州は最大 ${most} 個です`,
  jsonTooDeep: "JSON の入れ子が深すぎます",
  repeatedKey: (key) => `キー ${key} が重複しています`,
  unknownKey: (key, first, second) =>
    `不明なキー ${key} があります。ここで使えるのは "${first}" と "${second}" です`,
  damagedLink: "共有リンクが途中で切れているか、書き換わっています",
  linkVersion: (version) => `この共有リンクのバージョン（${version}）には対応していません`,
};

export const hintWords: Language["hintWords"] = {
  greedy:
    "B の小さい順に協力者を得る貪欲法の値かもしれません。B が小さくても、A も小さい州は票だけを取るほうが得なことがあります。",
  "six-digits":
    "正解が有効数字 6 桁に丸められたのかもしれません（cout や %g の既定の動作）。その場合は cout << fixed << setprecision(10) を使いましょう。",
  "whole-number":
    "正解が整数に丸められたのかもしれません。整数どうしの割り算や、整数型での保持・出力が考えられます。",
  "too-low":
    "これほど速い計画はありません。整数どうしの割り算、B = -1 を時間として使っている、INF が小さすぎる、同じ州を 2 回数えている、票が K に足りない、などが考えられます。",
  "collaborator-count": (count, best) =>
    `協力者が ${count} 人のときの最小値と一致しますが、最適なのは ${best} 人です。0 人から K − 1 人までを試していないのかもしれません。`,
  empty: "出力が空です。",
  nul: (found) =>
    `出力に NUL 文字（バイト 0）が含まれています（出力：${found}）。文字列の終端文字まで書き出したのかもしれません。`,
  extra: (found) =>
    `数を 1 つだけ出力してください（出力：${found}）。デバッグ出力は標準エラー出力へ。`,
  exponent: (found) =>
    `指数表記は使えません（出力：${found}）。小数点以下の桁数を固定して出力してください。`,
  notFinite: (found) =>
    `有限の値ではありません（出力：${found}）。0 で割っているか、初期値が更新されていないのかもしれません。`,
  decimalComma: (found) =>
    `小数点がカンマになっています（出力：${found}）。ロケールが原因のようです。"C" ロケールで出力してください。`,
  grouped: (found) => `桁区切りは付けないでください（出力：${found}）。ロケールが原因のようです。`,
  notANumber: (found) =>
    `整数か、小数点の両側に数字のある小数を出力してください（出力：${found}）。`,
};

export const verdictWords: Language["verdictWords"] = {
  accepted: "正解",
  "wrong-answer": "不正解",
  "format-error": "出力形式エラー",
  crash: "実行時エラー",
  "time-out": "実行時間超過",
  memory: "メモリ超過",
  flood: "出力超過",
  "compile-error": "コンパイルエラー",
};

const ANY_COUNT = "最適な人数は 0 から K − 1 までのどれにもなりえます。";

export const judgeWords: Language["judgeWords"] = {
  joined: (sentences) => sentences.join(""),
  estimate: "本番のテストデータではないため、得点は目安です。",
  wrongAnswer: (expected, difference) =>
    `不正解です。正解は ${expected} で、出力は${gap(difference)}。`,
  formatError: (hint) => `出力形式エラーです。${hint}`,
  crash: (end) => `プログラムが異常終了します。原因：${end}。`,
  ends: {
    exit: (code) => `終了コードが ${code} になっている`,
    "bad-access": () => "使えないメモリを読み書きしている",
    "zero-divisor": () => "整数を 0 で割っている",
    abort: () => "実行時のチェックに失敗している",
    exception: (name) => `例外${name && ` ${name} `}が捕まえられていない`,
    stack: () => "再帰が深すぎる",
    other: () => "システムに止められている",
  },
  withTerm: (end, term) => `${end}（${term}）`,
  plainPython:
    "N = 500 では、3 乗の方法でも数千万ステップかかります。素の Python では制限時間に間に合いません。",
  tooSlow: (limit, seconds) =>
    `制限の ${limit} 秒を超えました。${seconds} 秒で終わったので、速い環境なら通るかもしれません。`,
  farTooSlow: (limit, waited) =>
    `制限の ${limit} 秒を超え、${waited} 秒待っても終わりませんでした。`,
  memory: (limit) => `メモリ制限（${limit}）を超えました。`,
  flood: (kibibytes) => `出力が ${kibibytes} KiB を超えました。`,
  notCompiled: "コンパイルできませんでした。",
  staticMemory: "静的な配列だけでメモリ制限を超えています。",
  unsteady: (one, other) =>
    `動作が不安定です。同じ入力に対して、結果が ${one} になったり ${other} になったりしました。未初期化の変数、範囲外参照、乱数や時刻の使用を疑ってください。`,
  causes: {
    greedy:
      "答えが、B の小さい順に協力者を得る貪欲法になっています。B が小さくても、A も小さい州は票だけを取るほうが得なことがあるので、州ごとに両方を比べる必要があります。",
    sortedBy: (key) =>
      `州を ${key} の順に見た場合と同じ答えです。協力者は B の昇順に得る必要があります。`,
    sortedDown: "州を B の降順に見た場合と同じ答えです。協力者は昇順に得る必要があります。",
    noneFirst:
      "B が -1 の州を先頭に置いて必ず選んだ場合と同じ答えです。B の順では、これらの州は最後になります。",
    unsorted:
      "州を入力の順に見た場合と同じ答えです。協力者は B の昇順に得る必要があります。ソートしているなら、それが後で使う州に届いていません。",
    firstKByB:
      "B の小さい K 個の州しかない場合と同じ答えです。最後の協力者より後の票は、残りのすべての州から A の小さい順に選ぶ必要があります。",
    kCheapest:
      "A の小さい K 個の州しかない場合と同じ答えです。A が大きくても、協力者を得る価値のある州があります。",
    everyVote: "N 票すべてを集める時間を答えています。必要なのは K 票だけです。",
    bAfterA:
      "協力者を得るのに A + B 時間かけているかのような答えです。B は演説の合計時間で、票の分も含みます。",
    countedTwice:
      "B の小さい州と A の小さい州を別々に選んでいるかのような答えです。それでは、同じ州を協力者と票で 2 回数えることがあります。",
    earlyVote:
      "票だけの州を、その時点の人数で割っています。票だけの州は協力者が全員そろうまで待てるので、後で取るほうが速く終わります。",
    splitTeam:
      "1 人ずつ別々の州に向かわせています。1 つの州で何人でも同時に演説できるので、手の空く人は出ないはずです。",
    neverRecruits: `協力者をまったく得ない場合の時間を答えています。${ANY_COUNT}`,
    alwaysRecruits: `協力者が 0 人の計画が答えに入っていません。${ANY_COUNT}`,
    largestTeam: `できるだけ多くの協力者を得る場合の時間を答えています。${ANY_COUNT}`,
    teamUpTo: (most) => `協力者が ${most} 人以下の場合の最短時間を答えています。${ANY_COUNT}`,
    lastOfferMissed: `得られる協力者を全員得る計画が答えに入っていません。${ANY_COUNT}`,
    minusOne: "B = -1 をそのまま時間として使い、いないはずの協力者を得ています。",
    standIn: (hours) =>
      `B = -1 を ${hours} とみなした場合と同じ答えです。小さすぎて選ばれてしまいます。選べないものとするか、1e9 などの大きな値として扱う必要があります。`,
    infinity: (hours) =>
      `INF を ${hours} とした場合と同じ答えです。答えは最大 500000 になるので、小さすぎます。`,
    memset: (value) =>
      `INF を ${value} とした場合と同じ答えです。浮動小数点数を memset で 0x3f 埋めするとこの値になります。答えは最大 500000 です。`,
    unfilled:
      "DP の表で、INF のはずの所がほぼ 0 の場合と同じ答えです。初期化がない、一部にしか届いていない、double を memset で 0x3f 埋めしている、といった場合に起こります。",
    integerDivision:
      "時間を人数で割るときに端数が切り捨てられています。整数どうしの割り算や、整数型の変数で起こります。",
    sixDigits:
      "計算は合っていますが、有効数字 6 桁しか出力していません（cout や %g の既定の動作）。許される誤差は 0.01 なので、小数点以下の桁数を固定する必要があります。",
    fewDigits: (digits) =>
      `計算は合っていますが、有効数字 ${digits} 桁しか出力していません。許される誤差は 0.01 なので、小数点以下の桁数を固定する必要があります。`,
    oneDecimal:
      "計算は合っていますが、小数第 1 位までしか出力していません。許される誤差は 0.01 です。",
    wholeNumber: "計算は合っていますが、整数に丸めています。許される誤差は 0.01 です。",
    freopen:
      "ファイルを読み書きしています。freopen の消し忘れなどで起こります。ジャッジが使うのは標準入出力だけです。",
    testCount:
      "最初にテストケースの個数を読んでいます（入力例の先頭に 1 を付けると正解します）。この問題の入力にその数はなく、N から始まります。",
  },
  common: {
    "always-high": "誤答は常に正解より大きい値です。",
    "always-low": "誤答は常に正解より小さい値です。",
    rounding: "誤差は丸め誤差で説明できる程度です。",
    "same-output": "どの入力でも出力が同じです。",
    "every-case": "正解したケースがありません。",
    "with-none": "B = -1 の州があるときだけ失敗します。",
    "all-offer": "B = -1 の州がないときだけ失敗します。",
    "one-vote": "K = 1 のときだけ失敗します。",
    "every-vote": "K = N のときだけ失敗します。",
    "spare-states": "K < N のときだけ失敗します。",
  },
  onlyAbove: (n) => `N > ${n} のときだけ失敗します。`,
  otherFailure: (verdict, n) =>
    `別の失敗もあります。州が ${n} 個の入力では、${verdict}になります。`,
  newerStandard:
    "C++23 の機能を使っているため、C++23 としてコンパイルしました。本番のコンパイラが古いと、コンパイルできません。",
  largestPassed: (n) => `正解した最大の N は ${n} です。`,
  closeToLimit: (seconds, limit, n) =>
    `N = ${n} のケースに ${seconds} 秒かかり、制限の ${limit} 秒に迫っています。遅い環境では間に合わないかもしれません。`,
  stretched: (usual, limit) =>
    `この環境は本番より遅いため、制限時間を ${usual} 秒から ${limit} 秒に延ばしました。`,
  atcoderLibrary:
    "AtCoder Library をインクルードしています。本番の環境には無いことがあり、その場合はコンパイルできません。",
  oldCompiler: "このコンパイラは C++20 より古いため、本番では通るコードを拒否することがあります。",
  sanitizer:
    "答えは合っていましたが、実行時チェックがエラーを検出しました。ここでは減点しませんが、本番のジャッジでは失敗するかもしれません。",
};

export const frameWords: Language["frameWords"] = {
  tag: "ja",
  name: "日本語",
  offer: "このページを日本語で読む",
  statementUrl: "https://www.ioi-jp.org/joi/2021/2022-ho/2022-ho-t3.pdf",
  title: "選挙で勝とう",
  eyebrow: "JOI 2022 本選 問題 3",
  pagesLabel: "ページ",
  languagesLabel: "言語",
  statement: "問題文（PDF）",
  notices: "このサイトに含まれるコードのライセンス",
  credit:
    "問題と 5 つの入力例は情報オリンピック日本委員会によるものです。このサイトは同委員会とは関係ありません。日本語訳は言語モデルによるものです。",
  solve: {
    link: "解く",
    title: "ソルバーと答え合わせ",
    heading: "選挙で勝とう",
    lead: "理恵さんは N 個の州のうち K 個の州の票を必要としています。州で A 時間演説すると票が、B 時間まで続けると協力者も得られ、協力者はその後いっしょに演説してくれます。最短で何時間かかるでしょうか。",
  },
  judge: {
    link: "ジャッジ",
    title: "プログラムをジャッジ",
    heading: "プログラムをジャッジ",
    lead: "C++ のコードを貼り付けると、得点と、失敗する小さな入力と、見直すべき行がわかります。コンパイルも実行もこのブラウザの中で行い、コードは送信しません。",
  },
  learn: {
    link: "解説",
    title: "解説",
    heading: "小課題 1 から満点まで",
    lead: "各ステップがヒントになっています。1 つ開いたらもう一度考えて、行き詰まったら次を開きましょう。",
  },
  linkNeedsScript:
    "共有リンクを開きましたか？ JavaScript が無効か、まだ読み込まれていないため、リンクの内容を表示できません。リンクをここに貼り付けると答えがわかります。",
  openLink: "リンクの答えを見る",
  toJudge: "コードが通らないときは、ジャッジで原因を調べる",
  api: {
    heading: "スクリプトから使う",
    about:
      "このページの答えはすべて公開 API によるものです。1 つのアドレスから毎分 60 回まで呼び出せます。",
    document: "ルートとフィールドの一覧（OpenAPI、英語）",
    setSite: "先に `SITE` にこのサイトのアドレスを設定してください。",
    examples: [
      "答えだけを得る",
      "テストケースをファイルに保存する",
      "そのファイルの計画全体を得る",
      "出力を判定する",
    ],
  },
  notFound: {
    title: "ページが見つかりません",
    heading: "ここに票はありません",
    lead: "このアドレスにページはありません。",
    link: "ソルバーへ",
  },
  command: {
    install:
      "入手するには、Node 20 以降を入れて、このプロジェクトのソースのフォルダで次を実行します",
    heading: "Python、C、そのほかの言語",
    about: "`election` コマンドなら、手元のコンパイラで同じジャッジを実行できます。",
    file: "C、C++、Python、JavaScript のファイル",
    other: "そのほかの言語",
    needsScript:
      "ブラウザでのジャッジには JavaScript が必要です。下のコマンドは JavaScript なしで使えます。",
  },
};

export const commonWords: Language["commonWords"] = {
  copied: "コピーしました ✓",
  copyThis: "これをコピーしてください：",
  tryAgain: "再試行",
  openFile: "ファイルを開く",
  dropHere: "ドロップしてファイルを開く",
  oneFile: "ファイルは 1 つずつドロップしてください。",
  fileTooLarge: (name, limit) => `${name} は上限の ${limit} KiB を超えています。`,
  notText: (name, format) =>
    `${name} はテキストではなくバイナリファイル（${format}）です。展開するか、テキストか CSV で保存してください。`,
  unreadable: (name) => `${name} を読み込めませんでした。`,
  restore: "入力していた内容に戻す",
  line: (line) => `${line} 行目：`,
  subtask: "小課題",
  rules: ["B はすべて -1", "B は -1 か A", "N ≤ 7", "N ≤ 20", "N ≤ 100", "K = N", "追加の制約なし"],
  hours: (hours) => `${shortHours(hours)} 時間`,
  states: (count) => `${count} 個の州`,
  recruitNobody: (votes) => `協力者は得ずに、${votes}の票を 1 人で集めます。`,
  recruitThenWin: (recruits, votes, _count, speakers) =>
    `${recruits}で協力者を得てから、${votes}の票を ${speakers} 人で集めます。`,
  namedStates: (numbers) => `州 ${numbers.join("、")} `,
};

export const chartWords: Language["chartWords"] = {
  timeline: "いつ、どこで、だれが演説するか",
  timelineWith: (count) => `協力者が ${count} 人のときの計画`,
  recruiting: "協力者を得る",
  winning: "票を得る",
  candidate: "理恵",
  from: (state) => `州 ${state}`,
  state: (state) => `州 ${state}`,
  clock: "開始からの時間",
  speakers: "演説する人数",
  lanes: "演説する人（協力者は出身の州）",
  gains: { collaborator: "票と協力者", vote: "票" },
  step: (step, steps, start, end) => `ステップ ${step} / ${steps}（${start}〜${end} 時間）：`,
  speech: (state, gain, hours, speakers) =>
    `州 ${state} で ${hours} 時間分を ${speakers} 人で演説し、${gain}を得ます。`,
  curve: "協力者の人数ごとの時間",
  sampled: (shown, all) => `${all} 通りのうち ${shown} 通りを表示（いずれも厳密値）`,
  collaborators: "協力者の人数",
  leastHours: "最短時間",
  leastHoursLog: "最短時間（対数目盛）",
  best: (count) => `最適：${count} 人`,
  bestEnds: (hours) => `最適な計画は ${hours} で終了`,
  withTeam: (count, time, comparison) => `協力者 ${count} 人なら ${time}で、${comparison}。`,
  isBest: "これが最適です",
  level: "小数第 4 位まで最適値と同じです",
  slower: (hours) => `最適より ${hours} 時間長くなります`,
  noneHelps: "この入力では協力者は役に立ちません。",
};

export const solveWords: Language["solveWords"] = {
  campaign: "入力",
  format: "N、K、続いて各州の A と B を書きます。協力者がいない州の B は −1 です。",
  solve: "解く",
  text: "テキスト",
  table: "表",
  noRows: "このテキストはまだ表にできません。直すか、空にしてから切り替えてください。",
  size: (n, k) => `州は ${n} 個、必要な票は ${k} 票`,
  examples: "例",
  sample: (number) => `入力例 ${number}`,
  traps: ["貪欲法の罠", "精度の罠"],
  shape: "種類",
  shapes: {
    uniform: "A も B もランダム",
    "b-equals-a": "B = A",
    "b-near-a": "B が A より少し大きい",
    "a-falls-b-rises": "B が大きいほど A が小さい",
    "tiny-a": "A が小さく B が大きい",
    "half-none": "半数が B = -1",
    "all-none": "すべて B = -1",
    "all-equal": "すべての州が同じ",
    ties: "同じ値が多い",
    "two-kinds": "2 種類の州",
    "greedy-trap": "貪欲法が失敗する",
    "precision-trap": "6 桁では足りない",
  },
  notOpened: (reason) => `開けませんでした。${reason}。`,
  saveInput: "入力を保存",
  waiting: "サーバーの応答を待っています…",
  intercepted: "ソルバーではなく、途中のネットワークが応答しました。入力は残っています。",
  randomCase: "ランダムに生成",
  sameCase: "同じケースを作るには：",
  noSuchCase: (shape, subtask) => `小課題 ${subtask} では「${shape}」のケースは作れません。`,
  votesNeeded: "必要な票数 K",
  state: "州",
  columnA: "A：票",
  columnB: "B：協力者",
  none: "なし",
  addState: "州を追加",
  removeState: (state) => `州 ${state} を削除`,
  pasteColumns: "2 列まとめて貼り付けもできます",
  notPasted: (reason) => `貼り付けませんでした。${reason}。`,
  tooManyRows: (rows, most) => `州が ${rows} 個になり、上限の ${most} 個を超えます`,
  tooManyColumns:
    "A と B の 2 列より多くの列があります。入力全体は「テキスト」に貼り付けてください",
  wholeInput:
    "先頭は N と K のようです。入力全体は「テキスト」に貼り付けてください。すべて州の行なら、上に「A B」の行を付けてください",
  result: "結果",
  solving: "計算中…",
  solved: (time) => `答えは ${time}です。`,
  badLink: (reason) => `開けませんでした。${reason}。送った人にリンク全体をもらってください。`,
  stale: "これは変更前の入力の結果です。もう一度「解く」を押してください。",
  question: "まず協力者か、すぐに票か？",
  invitation: "「解く」を押すと、最短時間とその計画、協力者の人数を変えたときの時間がわかります。",
  leastTime: "最短時間",
  unit: () => "時間",
  exactly: (fraction) => `厳密には ${fraction}`,
  copyLink: "リンクをコピー",
  copyCurl: "curl をコピー",
  copyAnswer: "答えをコピー",
  answerLine: "出力する値",
  fits: "該当する小課題",
  checkMine: "答え合わせ",
  yourOutput: "あなたのプログラムの出力",
  check: "判定",
  verdict: (verdict) => `${verdict}です。`,
  difference: (difference) => `出力は${gap(difference)}。`,
  pickTeam: "協力者がこの人数のときの計画を表示",
  teamRange: (most) => `この入力で選べる協力者は 0 人から ${most} 人までです。`,
  backToBest: "最適な計画に戻る",
  steps: "演説の順序",
  stepColumns: { wins: "獲得", speakers: "人数", from: "開始", to: "終了" },
  download: (format) => `${format} を保存`,
  offline: "オフラインです。",
  noAnswer: "サーバーから応答がありません。接続を確認してください。",
  tooMany: "このアドレスからのリクエストが多すぎます。",
  wait: (seconds) => `最大 ${seconds} 秒お待ちください。`,
  overQuota: "サイトの本日のリクエスト上限に達しました。日本時間の午前 9 時に回復します。",
  unavailable:
    "現在サービスを利用できません。本日のリクエスト上限に達した場合は、日本時間の午前 9 時に回復します。入力は残っています。",
  overCpu: "サーバーの計算時間が足りませんでした。たいていは再試行で解決します。",
  refused: (detail) => `受け付けられませんでした（${detail}）。`,
  turnedAway: (status) =>
    `リクエストがソルバーに届く前に拒否されました（エラー ${status}）。入力は残っています。`,
  serverFault: (status) => `サーバーでエラーが起きました（エラー ${status}）。入力は残っています。`,
};

export const judgePageWords: Language["judgePageWords"] = {
  program: "あなたのプログラム",
  paste: "C++ のコードを貼り付けるか、ファイルをページにドロップしてください。",
  judge: "ジャッジ",
  stop: "中止",
  example: "例を読み込む",
  saved: "コードはこのブラウザに保存されています。",
  privacy: (megabytes) =>
    `コードを送信することはありません。初回のみコンパイラ（${megabytes} MB）をダウンロードします。`,
  report: "ジャッジ結果",
  question: "何点？ どの入力で？ なぜ？",
  invitation: "手元にコードがなければ例をどうぞ。方針は正しいのに、1 か所だけ間違っています。",
  stages: {
    downloading: "コンパイラをダウンロード中…",
    starting: "コンパイラを起動中…",
    compiling: "コンパイル中…",
    scoring: "テストケースを実行中…",
    shrinking: "失敗する入力を小さくしています…",
    explaining: "原因を調べています…",
  },
  problems: {
    empty: "コードがありません。貼り付けるか、例を読み込んでください。",
    stopped: "中止しました。コードは残っています。",
    unsupported:
      "このブラウザではコンパイラを動かせません（WebAssembly、Web Worker、DecompressionStream が必要です）。新しい Chrome、Edge、Firefox、Safari か、下のコマンドを使ってください。",
    outdated: "このページを開いた後に、サイトが更新されました。",
    reloadKeeps: "再読み込みが必要です。コードはそのまま残ります。",
    reloadLoses:
      "再読み込みが必要です。このブラウザにはコードを保存できないので、先にダウンロードしてください。",
    download: "コンパイラをダウンロードできませんでした。接続を確認して、再試行してください。",
    broken:
      "ジャッジが停止しました。メモリ不足かもしれません。あなたのコードの正誤とは関係ありません。再試行するか、下のコマンドを使ってください。",
  },
  tooLong: (limit) => `コードが上限の ${limit} KiB を超えています。`,
  slowCompile: (seconds) =>
    `コンパイルが ${seconds} 秒で終わらないため中止しました。端末が混んでいるのかもしれません。再試行して、毎回こうなるなら下のコマンドを使ってください。`,
  score: "得点",
  scored: (score) => `ジャッジ完了。100 点中 ${score} 点です。`,
  stale: "これは変更前のコードの結果です。",
  verdict: "判定",
  points: "得点",
  slowest: "最大時間",
  waiting: "待機中",
  passing: "ここまで正解",
  mended: "前回失敗した入力に正解しました。",
  notMended: "前回失敗した入力で、まだ失敗します。",
  failingInput: "失敗する入力",
  input: "入力",
  yourOutput: "あなたの出力",
  rightOutput: "正しい出力",
  nothing: "（なし）",
  standardError: "標準エラー出力",
  compilerSays: "コンパイラのメッセージ",
  goToLine: (line) => `${line} 行目へ`,
  copyInput: "入力をコピー",
  downloadInput: "入力を保存",
  copyLink: "リンクをコピー",
  openInSolver: "ソルバーで開く",
  bestPlan: "最適な計画：",
  mayDiffer:
    "ブラウザは本番の環境と次の点が違うため、この判定はコードのせいではないかもしれません。",
  useCommand: "下のコマンドなら、手元のコンパイラで確かめられます。",
  differences: {
    long: "このコードでは `long` が 32 ビットになります。64 ビットが必要なら `long long` を使ってください。",
    exceptions: "`throw` するとプログラムが終了し、`catch` されません。",
    library:
      "WebAssembly 上の Clang と libc++ を使っているため、最初のエラーにあるものは使えません。",
    recursion: "再帰の深さは数千段までです。",
    idleLoop:
      "この無限ループの計算結果はどこでも使われていません。GCC はループごと省くことがあり、その場合は得点が高くなります。",
    memory: "静的な配列は、使っていない部分も制限に数えます。",
  },

  earlier: {
    title: "以前のコード",
    none: "まだありません。ジャッジしたり置き換えたりしたコードが、ここに残ります。",
    limit: (most) => `このブラウザには、新しいものから ${most} 個まで残ります。`,
    open: "開く",
    result: (score, won) => `${score} 点${won[0] ? `（小課題 ${won.join("、")}）` : ""}`,
    notJudged: "未ジャッジ",
    inEditor: "編集中",
    lines: (count) => `全 ${count} 行`,
    compare: "比べる",
    difference: "このコード（-）から、編集中のコード（+）への違い",
    save: "ファイルに保存",
    forget: "消去",
    forgotten: "コードを一覧から削除しました。",
    bringBack: "削除を取り消す",
    forgetAll: "すべて消去",
    sure: "このブラウザのすべてのタブから、すべてのコードを消します。",
    yesForget: "はい、すべて消去します",
  },
  undo: "元に戻す",
  redo: "やり直す",
  find: "検索",
  download: "コードをダウンロード",
  forget: "このコードを消去",
  forgotten:
    "コードをこのブラウザから消去しました。このページを離れるまでは「元に戻す」で戻せます。",
  mayBeCleared:
    "ただし、プライベートウィンドウを閉じたときや、1 週間訪問しなかったときなどに、ブラウザが消去することがあります。大切なコードはダウンロードしてください。",
  notSaved:
    "ブラウザの保存領域がいっぱいか、使えません。タブを閉じるとコードは消えるので、ダウンロードしておいてください。",
  keys: "Ctrl+Enter でジャッジ。Esc の後の Tab でエディタを出ます。",
  reload: "今すぐ再読み込み",
  reloaded:
    "サイトが更新されたため、再読み込みしました。コードは残っています。もう一度ジャッジしてください。",
  editorPhrases: {
    Find: "検索",
    Replace: "置換",
    next: "次へ",
    previous: "前へ",
    all: "すべて選択",
    "match case": "大文字と小文字を区別",
    regexp: "正規表現",
    "by word": "単語単位",
    replace: "置換",
    "replace all": "すべて置換",
    close: "閉じる",
    "Go to line": "行へ移動",
    go: "移動",
    "current match": "現在の一致",
    "on line": "行",
    "Control character": "制御文字",
    "replaced $ matches": "$ 件を置換しました",
    "replaced match on line $": "$ 行目を置換しました",
    "Selection deleted": "選択範囲を削除しました",
  },

  gap: (difference) => `出力は${gap(difference)}。`,
  help: "次にすること：",
  more: "わかったことをすべて見る",
  seconds: (seconds) => `${seconds} 秒`,
  fixFound: "修正が見つかりました。",
  showFix: "修正を見る",
  change: "変更点",
  apply: "適用してジャッジ",
  searchStopped: "修正の探索を中止しました。もう一度ジャッジすると再開します。",
  ownPlan: (time) => `あなたのコードの計画：${time}`,
  ownBill: (time) => `あなたのコードが払った時間：${time}`,
  onLine: (line) => `（${line} 行目）`,
  breaksRule: "ルール違反",
  inCommon: "実行したケースでは：",
  seePlot: "下のグラフは、N とともに時間がどう増えるかを示しています。",
  toLesson: "解説の該当ステップを読む",
  growth: {
    title: "実行時間の増え方",
    legend: "点線は推定",
    states: "N（対数目盛）",
    seconds: "秒（対数目盛）",
    subtask: "小課題",
    limit: (seconds) => `制限 ${seconds} 秒`,
    readout: (n, seconds) => `N = ${n} では ${seconds} 秒でした。`,
  },
  bestPlanOf: (time) => `最適な計画：${time}`,

  ownInput: "自分の入力で実行",
  ownInputHelp:
    "N、K、続いて各州の A と B を書くか、ここにファイルをドロップします。cerr への出力も表示されます。",
  useCerr:
    "デバッグ用の出力が混ざっていませんか。cerr に出力すれば、ここには表示され、答えとは見なされません。ただし出力には時間がかかるので、ジャッジの前に消しましょう。",
  leftOut: (lines) => `…（${lines} 行を省略）…`,
  useFailingInput: "失敗する入力を使う",
  run: "実行",
  running: "実行中…",
  cancel: "キャンセル",
  staleRun: "これは変更前のコードか入力の実行結果です。",
};

const PASTED =
  "貼り付けて提出する場合は影響ありませんが、ファイルで提出するなら UTF-8 で保存してください。";

export const diagnosticWords: Language["diagnosticWords"] = {
  fullWidthSpace: (number) =>
    `全角スペース（${number}）があり、GCC ではエラーになります。半角スペースにしてください。`,
  oddSpace: (number) =>
    `ノーブレークスペースなどの特殊な空白（${number}）があります。ウェブページからのコピーで入ることがあり、GCC ではエラーになります。半角スペースにしてください。`,
  invisible: (number) =>
    `見えない文字（${number}）があります。消すか、この行を打ち直してください。`,
  fullWidth: (stray, number, plain) =>
    `「${stray}」は全角文字（${number}）です。日本語入力をオフにして、半角の ${plain} にしてください。`,
  lookalike: (stray, number, plain) =>
    `「${stray}」（${number}）は ${plain} に似た別の文字です。半角で打ち直してください。`,
  stray: (stray, number) => `「${stray}」（${number}）は、コメントや文字列の外には書けません。`,
  yen: "これはバックスラッシュではなく円記号なので、そのまま出力されます。Mac では Option+¥ でバックスラッシュを入力できます。",
  encodingRefused: (name) =>
    `ファイルが ${name} で保存されており、本番のコンパイラでは読めません。${PASTED}`,
  encodingSkipsLine: (name, character) =>
    `ファイルが ${name} で保存されており、「${character}」の 2 バイト目がバックスラッシュと同じです。本番のコンパイラでは次の行もコメントになります。${PASTED}`,
  encodingBreaksString: (name, character) =>
    `ファイルが ${name} で保存されており、「${character}」の 2 バイト目がバックスラッシュと同じです。本番のコンパイラではこの文字列が閉じません。${PASTED}`,
  encodingUnread: (name) =>
    `ファイルが UTF-8 ではない（${name} のようです）ため、処理系が読めません。UTF-8 で保存してください。`,
  compilerStops: (error) => `ここでコンパイルエラーになります：${error}`,
  unknownName: (name) =>
    `${name} という名前が見つかりません。綴り、宣言、ヘッダを確認してください。`,
  expected: (sign) => `ここか、前の行の終わりに ${sign} が必要です。`,
  noHeader: (name) => `ヘッダ ${name} が見つかりません。`,
  needsHeader: (name, header) => `GCC で ${name} を使うには #include <${header}> が必要です。`,
  mayNeedHeader: (name, header) =>
    `#include <${header}> なしで ${name} を使えるかどうかは、GCC のバージョンによります。本番で使えないこともあるので、追加してください。`,
  nameTaken: (name) =>
    `${name} という名前は標準ライブラリにすでにあり、衝突しています。別の名前にしてください。`,
  noMain: (name) => `main 関数がありません。この関数の綴りは ${name} になっています。`,
  unsynchronised: (reader, cinLine, readerLine) =>
    `同期を切ると、cin（${cinLine} 行目）と ${reader}（${readerLine} 行目）が別々に先読みし、先に読むほうがもう一方の入力まで取ってしまいます。どちらか一方だけを使うか、この呼び出しを消してください。`,
  mixedRead: (reader, line) =>
    `${line} 行目で同期を切ったまま、cin と ${reader} を混ぜて使っています。`,
  memset: (name, byte, value) =>
    `memset はバイト単位で埋めます。${name} は浮動小数点数の配列なので、${byte} で埋めると各要素は ${value} になります。fill を使ってください。`,
  memsetNaN: (name, byte) =>
    `memset はバイト単位で埋めます。${name} は浮動小数点数の配列なので、${byte} で埋めると各要素は NaN になり、どの数より小さくも大きくも、等しくもなりません。fill を使ってください。`,
  badTurn: (turn) =>
    `コンパイラによると、ループの ${turn} 回目に、ここで配列の範囲外にアクセスするか、整数がオーバーフローします。`,
  badIndex: (index) => `添字 ${index} は配列の範囲外です。`,
  zeroDivisor: "整数の 0 で割っています。",
  overflow: "この値は整数型に収まりません。",
  deadLocal: (name) => `関数の終了とともに消える ${name} への参照を返しています。`,
  undefinedBehaviour: "これは未定義動作で、環境によって結果が変わることがあります。",
  standIn: (name) =>
    `${name} のライブラリはここには無く、代用品には名前しかありません。コードは正しいかもしれません。ライブラリのある環境で、コマンドを使ってジャッジしてください。`,
  gnuOnly: (name) =>
    `${name} は GCC のライブラリにしかなく、ここのコンパイラにはありません。コードは正しいかもしれません。コマンドと g++ でジャッジしてください。`,
  gets: "gets は C++14 で削除されたため、本番のコンパイラでは使えません。代わりに fgets(buffer, sizeof buffer, stdin) を使いましょう。",
  pasted: {
    fence:
      "この行の 3 つの記号は、チャットでコードを囲む印です。いっしょにコピーされたもので、プログラムの一部ではありません。",
    numbers:
      "各行の先頭に行番号が付いています。ウェブページからいっしょにコピーされたもので、プログラムの一部ではありません。",
    entities:
      "ウェブページで、< が &lt; になるなど、記号が文字参照に変わっています。元の記号に戻す必要があります。",
  },
  visualStudio: (name, standard) =>
    `${name} は Visual Studio にしかなく、本番では GCC が使われます。代わりに${standard ? ` ${standard} と書いて` : "標準のヘッダをインクルードして"}ください。`,
  wrongLanguage:
    "これは C++ のコードですが、ファイル名が .c で終わるため C としてコンパイルされます。名前の終わりを .cpp にしてください。",
  neverDefined: (name) =>
    `関数 ${name} はここで宣言されていますが、同じ名前と引数の型を持つ定義がありません。この行と定義を見比べてください。`,
  oldCompiler: (name, compiler, gcc) =>
    `この環境のコンパイラ（${compiler}）は古く、${name} を使えません（GCC ではバージョン ${gcc} から）。コードは正しいかもしれません。新しいコンパイラで試してください。`,
  subsets:
    "このループは部分集合をすべて試します。その数は州が 1 個増えるごとに 2 倍になり、31 個では 20 億通りを超えます。",
  noReturn: (name, line) =>
    `${line} 行目からの関数 ${name} は、値を返すはずなのに return がありません。最適化すると、異常終了したり止まらなくなったりします。値を返すか、void にしてください。`,
  mayNotReturn: (name, line) =>
    `${line} 行目からの関数 ${name} には、return せずに終わりまで進む道があります。そこを通ると、何が起きるかわかりません。`,
  noValue: (name, line) =>
    `変数 ${name} は初期化されないまま ${line} 行目で使われています。中身はメモリに残っていた値で、環境によって変わります。`,
  format: (wanted, given, right) =>
    `書式は ${wanted} 用ですが、引数は ${given} です。${right} が必要です。`,
  formatNoAddress: "scanf には変数のアドレスを渡します。& が抜けています。",
  formatTooFew: "書式に対して引数が足りません。",
  comment:
    "このコメントはバックスラッシュで終わっているため、次の行もコメントになり、実行されません。",
  freopen: "この freopen が実行され、標準入出力がファイルに置き換わりました。",
  prompt: (text) => `ここで ${text} を標準出力に出しています。答えの数だけを出力してください。`,
  testCount: "ここでテストケースの個数を読んでいますが、入力にその数はありません。",
};

const REAL = "実行できる計画ですが、";

export const billWords: Language["billWords"] = {
  sum: (output, terms) => `出力の ${output} の内訳は ${terms} です。`,
  nothing: (output) => `出力の ${output} には、どの州の時間も入っていません。`,
  atLine: (term, line) => `${term}（${line} 行目）`,
  rules: {
    tooFew: (states, k) =>
      `${k} 票必要なのに、${states === 0 ? "1 票分も" : `${states} 個の州の分しか`}時間を払っていません。`,
    tooMany: (states, k, hasRecruit) =>
      `必要なのは ${k} 票なのに、${states} 個の州の時間を払っています。${hasRecruit ? "協力者を得た州の票も、1 票に数えます。" : ""}`,
    twiceOver: (state) =>
      `この合計には州 ${state} の A と B の両方が入っていますが、B には票の分も含まれています。`,
    again: (state, value, times) =>
      `州 ${state} の${value === "A" ? "票" : "協力者"}の時間を ${times} 回払っています。`,
    oddShare: (state, value) =>
      `州 ${state} の ${value} は、何人で演説してもこうはなりません。時間は人数で割ります。`,
    recruitSpeed: (state, speakers, team) =>
      `州 ${state} の協力者を ${speakers} 人で得ていますが、その時点の人数は ${team} 人です。`,
    voteSpeed: (state, speakers, recruits) =>
      `州 ${state} を ${speakers} 人で分担していますが、${recruits ? `B を払った協力者は ${recruits} 人だけです` : "協力者の B をまったく払っていません"}。`,
  },
  differences: {
    earlyVote: (state, speakers, team) =>
      `${REAL}${team} 人そろう前に、州 ${state} の票を ${speakers} 人で得ています。`,
    order: (first, second) =>
      `${REAL}B の小さい州 ${second} より先に、州 ${first} で協力者を得ています。`,
    dearerVote: (dear, cheap) =>
      `${REAL}もっと安い州 ${cheap} を残して、州 ${dear} の票を取っています。`,
    teamSize: (own, best) => `${REAL}協力者が ${own} 人です。最適な計画では ${best} 人です。`,
    traded: (own, best) =>
      `${REAL}最適な計画とは役割が逆です。州 ${best} で協力者を得て、州 ${own} は票だけを取るのが最適です。`,
    otherRecruit: (own, best) =>
      `${REAL}州 ${own} で協力者を得ています。最適な計画では州 ${best} です。`,
  },
};

const RIGHT = "最後まで実行できたケースはすべて正解ですが、";

export const bottleneckWords: Language["bottleneckWords"] = {
  tooSlow: (isRight) => `${isRight ? RIGHT : "プログラムが"}遅すぎます。`,
  tooLarge: (isRight) => `${isRight ? RIGHT : ""}メモリを使いすぎています。`,
  outOfStack: "スタックが足りなくなり、異常終了しています。",
  endless: "プログラムが止まらないようです。",
  stillRunning: (n, seconds) => `州が ${n} 個の入力でも、${seconds} 秒たっても終わりません。`,
  slowAtAnySize: "ごく小さい入力でも遅すぎます。N が小さくても処理の量が減っていません。",
  part: (percent, place) => `時間の約 ${percent}% は、${place}にかかっています。`,
  places: {
    loop: (line) => `${line} 行目のループ`,
    recursion: (name, line) => `${line} 行目の再帰関数 ${name} `,
    statement: (call, line) => `${line} 行目の${call ? ` ${call} ` : "文"}`,
  },
  stuck: (line) => `${line} 行目のループから抜けられません。`,
  neverReturns: (name, line) =>
    `${line} 行目の再帰関数 ${name} が、際限なく自分を呼び出しています。`,
  tooDeep: (name, line, depth) =>
    `${line} 行目の再帰関数 ${name} が深すぎます（${depth} 段以上）。`,
  array: (name, isLocal, line, megabytes, limit) =>
    `${line} 行目の${isLocal ? "ローカル" : "静的な"}配列 ${name} は ${megabytes} MB あります（制限は ${limit} MB）。`,
  withOthers: (megabytes) => `ほかの配列と合わせると ${megabytes} MB です。`,
  container: (name, line, growth, megabytes, limit) =>
    `${line} 行目${name ? `のコンテナ ${name} ` : "で確保するメモリ"}が、${growth === line ? "" : `${growth} 行目で `}${megabytes} MB 以上に増えます（制限は ${limit} MB）。`,
  power: (exponent) => `ステップ数はおよそ N^${exponent} に比例します。`,
  exponential: "実行時間は指数的に増えます。州が 1 個増えるごとに何倍にもなります。",
  noLines: (reason) => `該当する行を探せませんでした。${reason}`,
};

const check =
  (what: string) =>
  (line: number): string =>
    `${line} 行目の${what}を見直しましょう。`;

export const fixWords: Language["fixWords"] = {
  kinds: {
    bound: check("ループの範囲"),
    index: check("添字"),
    "off-by-one": (line) => `${line} 行目に、1 ずれている値があります。`,
    comparison: check("比較"),
    operator: check("演算子"),
    assignment: check("代入のしかた"),
    parentheses: check("括弧"),
    variable: check("使っている変数"),
    field: check("使っているメンバ"),
    function: check("呼んでいる関数"),
    order: (line) => `${line} 行目で、2 つのものの順序が逆です。`,
    direction: check("向き"),
    constant: check("定数"),
    size: check("配列の大きさ"),
    type: check("型"),
    division: (line) => `${line} 行目の割り算で、端数が切り捨てられています。`,
    format: check("書式"),
    "starting-value": check("初期値"),
    "missing-statement": (line) => `${line} 行目に、足りない処理があります。`,
    "missing-condition": (line) => `${line} 行目には if が必要です。`,
    "extra-statement": (line) => `${line} 行目に、余計なものがあります。`,
    placement: (line) => `${line} 行目の文は、位置が違います。`,
    unused: (line) => `${line} 行目で、計算したのに使っていない値を使う必要があります。`,
    return: check("関数の戻り値"),
    character: check("文字"),
    syntax: check("記号"),
    name: check("名前"),
    pasted: (line) => `${line} 行目以降の、コードではない部分を取り除きましょう。`,
  },
  lacks: {
    memo: (name, line) => `メモ ${name} が、${line} 行目で再び使われる前に消去されていません。`,
    reset: (name, line) => `${line} 行目で、${name} を初期化する必要があります。`,
    sort: (name, line) => `${line} 行目で、${name} を並べ替える必要があります。`,
    seed: (name, line) => `${line} 行目で、表 ${name} に最初の値を入れる必要があります。`,
    update: (name, line) => `${line} 行目で、${name} を更新する必要があります。`,
    again: (first, line) => `${line} 行目で、${first} 行目の処理をもう一度行う必要があります。`,
    call: (name, line) => `${line} 行目で、関数 ${name} を呼ぶ必要があります。`,
    minusOne: (name, line) =>
      `${line} 行目の ${name} は B = -1 のことがあります。そのときプログラムがどう扱うかを確かめてください。`,
    header: (name, line) => `${line} 行目に、${name} のヘッダが必要です。`,
    room: (name, line) =>
      `${line} 行目で、表 ${name} を N = 100 に足りるだけの大きさにしましょう。`,
    namespace: (name, line) => `${line} 行目以降で、${name} には名前空間 std が必要です。`,
  },
  scores: (changes, score, outOf) => `${changes} か所直すと、${outOf} 点中 ${score} 点になります。`,
  none: "小さな変更をいろいろ試しましたが、直りませんでした。",
  notSought: (reason) => `修正を探せませんでした。${reason}`,
  outOfTime: (seconds) => `使える時間は ${seconds} 秒までなので、探すのをやめました。`,
  outOfCompiles: (most) => `コンパイルできるのは ${most} 回までなので、探すのをやめました。`,
  outOfRoom:
    "ビルドのたびにディスクを使いすぎるため、探索をやめました。初期値のある大きな配列があると、こうなります。",
  slowDevice:
    "コンパイルに時間がかかりすぎたため中止しました。端末が混んでいるのかもしれません。もう一度試してください。",
  noParser: (reason) => `この端末では C++ の構文解析器を起動できません（${reason}）。`,
  noBetter: (reason) => `これより良い修正は探せませんでした。${reason}`,
  unreadable: "このコードは、こちらのツールでは扱えません。あなたのせいではありません。",
  tooLong: (most) => `実行される部分の単語と記号が ${most} 個を超えています。`,
  tooLarge: (kibibytes) => `コードが ${kibibytes} KiB を超えています。`,
  unsafe: (name) => `${name} を使っているため、書き換えて実行すると危険です。`,
  stages: {
    lines: "該当する行を探しています…",
    listing: "修正を探しています…",
    sifting: "小さな変更を試しています…",
    proving: "修正を検証しています…",
  },
};

export const learnWords: Language["learnWords"] = {
  open: "この入力をソルバーで開く",
  needs: (k) => `必要な票は K = ${k} 票`,
  closing: "書けたら、ジャッジで確かめる",
  lessons: {
    alone: {
      title: "小課題 1：協力者がいなければ？",
      text: ({ best }) => [
        "B がすべて −1 なら理恵さんは 1 人で演説するので、1 票にかかる時間はちょうど A です。A でソートして、小さいほうから K 個を足せば答えです。",
        `この例では ${best} 時間です。協力者を集め終えた後はこれと同じ問題になるので、覚えておきましょう。`,
      ],
    },
    together: {
      title: "手分けして演説すると得？",
      text: ({ best }) => [
        "得にはなりません。どう分担しても、必要な演説の総量は変わりません。一方、全員で 1 つの州に集中すれば協力者が早く加わり、その後の演説を手伝ってくれます。",
        "協力者を得る州にかかるのは合計 B 時間で、A + B ではありません。票はその途中で手に入り、K 票のうちの 1 票になります。新しい協力者が手伝うのは、次の州からです。",
        `つまり州を回る順番だけを考えればよく、H 時間分の演説は S 人なら H / S 時間で終わります（端数もそのままです）。S は、理恵さんとそれまでに得た協力者の合計人数です。この例では 3/1 + 1/2 + 4/2 = ${best} です。`,
      ],
    },
    order: {
      title: "小課題 2：どの順に回る？",
      text: ({ best, other }) => [
        "先に協力者を集めます。票だけを取る州は、人数が増えてから回るほど速く終わり、後回しにしても損はありません。",
        `j 人目の協力者には B / j 時間かかるので、大きい B ほど大人数で割るべきです。よって B の昇順に回ります。この例では ${best} 時間ですが、逆順だと ${other} 時間かかります。`,
        "協力者を M 人と決めると、票だけの州は A / (M + 1) 時間です。B が A か −1 のときは、B の小さい M 個で協力者を得て残りは A の小さい順に取り、M を全探索します。これで小課題 1、2 の 10 点が取れます。",
      ],
    },
    greedy: {
      title: "B の小さい順に選ぶだけでは駄目？",
      text: ({ best, other }) => [
        "協力者を得た州は、票だけの州としては使えなくなります。B が小さくても、A がとても小さい州は票だけを取るほうが得なことがあります。",
        `この例で B が最小の州 1 で協力者を得ると、どうしても ${other} 時間以上かかります。州 2 にすると 1 時間余計にかかりますが、安い票が残るので ${best} 時間で済みます。この貪欲法は入力例 5 つすべてに正解しますが、10 点しか取れません。`,
        "協力者を正しく選べる簡単な規則はありません。ただし N ≤ 20 なら集合をすべて試せるので、小課題 3、4 に通って 23 点増えます。方法は次のステップで説明します。",
      ],
    },
    subsets: {
      title: "小課題 3、4：協力者の集合をすべて試す",
      text: ({ best }) => [
        "20 州の部分集合は約 100 万個なので、すべて試せます。州を B でソートし、`mask` を 0 から 2ᴺ − 1 まで動かして、i ビット目が 1 なら州 i で協力者を得ます。B が −1 の州を含む集合と、K 個より大きい集合は飛ばします。",
        `M 個の州の集合では、j 番目に B / j 時間かかります。その後、集合の外から A の小さい K − M 個を、それぞれ A / (M + 1) 時間で取ります。A の順はループの前に一度だけ求めておきましょう。合計の最小値が答えで、この例では ${best} 時間です。`,
        "これで小課題 3、4 の 23 点が取れます。小課題 1、2 に通るプログラムがあれば、N が 20 を超えるときはその方法を使いましょう。",
      ],
    },
    choosing: {
      title: "小課題 5：協力者の集合を全部試す必要はある？",
      text: ({ best }) => [
        "B でソートして、協力者の人数 M を固定します。すると各州の時間は、その州の役割と、それまでに得た協力者の人数だけで決まります。どの州で得たかは関係なくなります。",
        "つまり、覚えるのは 2 つの個数だけです。`dp[i][j][v]` を「先頭 i 個の州のうち、j 個で協力者を得て v 個で票だけを取るときの最短時間」とします。初期値は `dp[0][0][0] = 0`、ほかは無限大です。州 i は、飛ばす・票だけ取る・協力者を得る、のどれかです。",
        "`dp[i][j][v] = min(dp[i-1][j][v], dp[i-1][j][v-1] + A[i] / (M+1), dp[i-1][j-1][v] + B[i] / j)`",
        `B が −1 の州では、最後の選択肢を除きます。答えは 0 ≤ M ≤ K − 1 にわたる \`dp[N][M][K-M]\` の最小値で、この例では ${best} 時間です。`,
        "計算量は O(N⁴)、表の大きさは 101³ で、小課題 3、4、5 の 56 点が取れます。小課題 1、2 に通るプログラムがあれば、N が 100 を超えるときはその方法を使いましょう。",
      ],
    },
    factor: {
      title: "N⁴ から N³ へ：どの個数を省ける？",
      text: ({ best }) => [
        "DP の表は、見た州の数・協力者の数・票だけの州の数を持っています。K = N（小課題 6）なら、1 つは残りの 2 つから決まります。一般の場合に決まらないのはなぜでしょうか。",
        `州を飛ばせるからです。この例（${best} 時間）のように最適な計画を B の順に書き出し、飛ばした州がどこにあるかを見てみましょう。列の一部に固まっているなら、その部分に表は要らないかもしれません。`,
        "実際、飛ばす州は最後の協力者より前にはありません。そのため表には見た州の数と協力者の数だけを持ち、残りの州の安い票は最後に足せば済みます。計算量は O(N³) で、100 点が取れます。証明と式は、次の 2 つのステップにあります。",
      ],
    },
    prefix: {
      title: "飛ばしてよい州はどこ？",
      text: ({ best }) => [
        "B の順に並べたとき、最後に協力者を得る州より前の州を飛ばす必要はありません。飛ばした州があれば、最後の協力者をそこで得るように替えても、B は増えず票数も同じだからです。",
        `したがって、最後の協力者までの州はすべて取り、残りからは A の小さい順に取る形の最適解があります。この例は B の順に並んでおり、州 1〜3 はすべて取り、州 4 は飛ばして ${best} 時間です。K = N（小課題 6）では、そもそも飛ばす州がありません。`,
      ],
    },
    cubic: {
      title: "満点：3 乗の DP",
      text: ({ best }) => [
        "−1 を十分大きな値にして B でソートし、M を固定します。`dp[i][j]` を「先頭 i 個の州の票をすべて取り、うち j 個で協力者を得るときの最短時間」とします。初期値は `dp[0][0] = 0`、ほかは無限大です。",
        "`dp[i][j] = min(dp[i-1][j] + A[i] / (M+1), dp[i-1][j-1] + B[i] / j)`",
        "先頭 i 個を除いた州のうち、A の小さい K − i 個の和を `rest[i]` とします（M によらないので前計算できます）。答えは、i ≤ K と 0 ≤ M ≤ K − 1 にわたる `dp[i][M] + rest[i] / (M+1)` の最小値です。",
        `計算量は O(K³)、表を使い回せばメモリは O(K²) です。入力例 4 では ${best} 時間になります。`,
      ],
    },
    constant: {
      title: "3 乗なのに間に合わない？",
      text: ({ best }) => [
        "K = 500 では DP は約 6000 万ステップなので、1 ステップは数回の足し算と比較で済ませる必要があります。そこに `map` や `sort`、`vector` のコピー、デバッグ出力があると、10 倍から 100 倍かかります。",
        `M によらないものは一度だけ計算し、表は参照で渡し、初期化は使う範囲だけにしましょう。答えは変わりません。この例では ${best} 時間です。`,
      ],
    },
    printing: {
      title: "解法は合っているのに不正解？",
      text: ({ best, other }) => [
        `許される誤差は 0.01 ですが、\`cout\` は有効数字 6 桁しか出力しません。この例の答えは ${best}… なのに、\`cout\` は ${other} と出力します。入力例は答えが小さいため、これに気づけません。`,
        '`cout << fixed << setprecision(10)` か `printf("%.10f")` で出力しましょう。割り算は `double` で行います。また、`double` の配列を `memset` で 0x3f 埋めすると、無限大ではなく 0.000477 になるので注意してください。',
      ],
    },
  },
};

export default {
  adviceWords,
  billWords,
  bottleneckWords,
  checkpointWords,
  diagnosticWords,
  fixWords,
  faultWords,
  hintWords,
  judgeWords,
  verdictWords,
  frameWords,
  commonWords,
  chartWords,
  solveWords,
  judgePageWords,
  learnWords,
} satisfies Language;
