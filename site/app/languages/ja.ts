// Translated by a language model.
import { shortHours } from "../../../worker/core/wording/english.ts";
import type { Language } from "./language.ts";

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

export const judgeWords: Language["judgeWords"] = {
  estimate: "本番のテストデータではないため、得点は目安です。",
  wrongAnswer: (expected, difference) =>
    `不正解です。正解は ${expected} で、出力は${gap(difference)}。`,
  formatError: (hint) => `出力形式エラーです。${hint}`,
  crash: (end) => `実行時エラーです（${end}）。`,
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
      "B の小さい順に協力者を得る貪欲法になっています。B が小さくても、A も小さい州は票だけを取るほうが得なことがあります。協力者を得る州は DP で選びましょう。",
    sortedBy: (key) =>
      `州を ${key} の順に見ています。協力者は B の昇順に得るのが最適なので、B でソートしましょう。`,
    sortedDown: "州を B の降順に見ています。協力者は昇順に得るのが最適です。",
    noneFirst:
      "B が -1 の州がソートで先頭に来て、必ず選ばれています。-1 を十分大きな値に置き換えてからソートしましょう。",
    unsorted: "州を入力の順に見ています。先に B でソートしましょう。",
    firstKByB:
      "B の小さい K 個の州しか使っていません。最後の協力者より後の票は、残りのすべての州から A の小さい順に選びます。",
    kCheapest:
      "A の小さい K 個の州しか使っていません。A が大きくても、協力者を得る価値のある州があります。",
    everyVote: "N 票すべてを集めています。必要なのは K 票だけです。",
    bAfterA: "協力者を得るのに A + B 時間かけています。B は演説の合計時間で、票の分も含みます。",
    countedTwice:
      "B の小さい州と A の小さい州を別々に選んでいるため、同じ州を協力者と票で 2 回数えることがあります。",
    neverRecruits:
      "協力者をまったく得ていません。協力者の人数を 0 から K − 1 まですべて試しましょう。",
    alwaysRecruits: "協力者が 0 人の場合を試していません。0 から K − 1 まですべて試しましょう。",
    largestTeam:
      "常にできるだけ多くの協力者を得ています。人数を 0 から K − 1 まですべて試しましょう。",
    teamUpTo: (most) =>
      `協力者を ${most} 人までしか試していませんが、もっと多いほうが速いことがあります。0 から K − 1 まですべて試しましょう。`,
    lastOfferMissed:
      "得られる協力者を全員得る場合を試していません。0 から K − 1 まですべて試しましょう。",
    minusOne:
      "B = -1 をそのまま時間として使い、いないはずの協力者を得ています。-1 は 1e9 などの大きな値に置き換えましょう。",
    standIn: (hours) =>
      `B = -1 を ${hours} に置き換えていますが、小さすぎて選ばれてしまいます。1e9 などにしましょう。`,
    infinity: (hours) =>
      `INF が ${hours} では小さすぎます。答えは最大 500000 になるので、1e9 以上にしましょう。`,
    memset: (value) =>
      `INF が ${value} になっています。浮動小数点数を memset で 0x3f 埋めするとこの値になります。std::fill かループで 1e18 を入れましょう。`,
    unfilled:
      "DP の表で、INF のはずの所がほぼ 0 になっています。初期化していないか、double を memset で 0x3f 埋めしています。std::fill かループで 1e18 を入れましょう。",
    integerDivision:
      "整数どうしの割り算で端数が切り捨てられています。人数で割る前に double に変換しましょう。",
    sixDigits:
      "計算は合っていますが、有効数字 6 桁しか出力していません（cout や %g の既定の動作）。cout << fixed << setprecision(10) を使いましょう。",
    fewDigits: (digits) =>
      `計算は合っていますが、有効数字 ${digits} 桁しか出力していません。cout << fixed << setprecision(10) を使いましょう。`,
    oneDecimal:
      "計算は合っていますが、小数第 1 位までしか出力していません。10 桁ほど出力しましょう。",
    wholeNumber:
      "計算は合っていますが、整数に丸めています。double のまま、小数点以下 10 桁ほど出力しましょう。",
    freopen:
      "ファイルを読み書きしています。freopen の消し忘れのようです。ジャッジは標準入出力を使うので、消すか #ifndef ONLINE_JUDGE で囲みましょう。",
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
  largestPassed: (n) => `正解した最大の N は ${n} です。`,
  closeToLimit: (seconds, limit, n) =>
    `N = ${n} のケースに ${seconds} 秒かかり、制限の ${limit} 秒に迫っています。遅い環境では間に合わないかもしれません。`,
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
    lead: "C++ のコードを貼り付けると、得点と、失敗する小さな入力と、その原因がわかります。コンパイルも実行もこのブラウザの中で行い、コードは送信しません。",
  },
  learn: {
    link: "解説",
    title: "解説",
    heading: "小課題 1 から満点まで",
    lead: "各ステップがヒントになっています。1 つ開いたらもう一度考えて、行き詰まったら次を開きましょう。",
  },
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
  command: {
    heading: "Python、C、そのほかの言語",
    about: "`election` コマンドなら、手元のコンパイラで同じジャッジを実行できます。",
    file: "C、C++、Python、JavaScript のファイル",
    other: "そのほかの言語",
    licence: "コンパイラ（LLVM プロジェクトの Clang）のライセンス",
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
  randomCase: "ランダムに生成",
  sameCase: "同じケースを作るには：",
  noSuchCase: (shape, subtask) => `小課題 ${subtask} では ${shape} のケースは作れません。`,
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
  wholeInput: "最初の 2 行は N と K のようです。入力全体は「テキスト」に貼り付けてください",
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
  privacy: (megabytes) =>
    `コードはこの端末の外に出ません。初回のみコンパイラ（${megabytes} MB）をダウンロードします。`,
  report: "ジャッジ結果",
  question: "何点？ どの入力で？ なぜ？",
  invitation: "手元にコードがなければ例をどうぞ。入力例は 5 つとも通るのに、10 点しか取れません。",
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
    download: "コンパイラをダウンロードできませんでした。接続を確認して、再試行してください。",
    broken:
      "ジャッジが停止しました。メモリ不足かもしれません。あなたのコードの正誤とは関係ありません。再試行するか、下のコマンドを使ってください。",
  },
  tooLong: (limit) => `コードが上限の ${limit} KiB を超えています。`,
  slowCompile: (seconds) =>
    `コンパイルが ${seconds} 秒で終わらないため中止しました。テンプレートや constexpr が止まらなくなっていないか確認するか、下のコマンドを使ってください。`,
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
  cause: "原因：",
  noCause: "よくある間違いには当てはまりません。実行したケースでは：",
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
    time: "実行に 2 倍ほどかかることがあるため、制限時間を 2 倍にしています。スマートフォンではさらに遅くなります。",
    longDouble: "`long double` は 10 倍ほど遅くなります。この問題の精度は `double` で十分です。",
    long: "`long` と `size_t` は 32 ビットで、2 GB 以上の配列は作れません。64 ビットが必要なら `long long` を使ってください。",
    exceptions: "`try` と `throw` はコンパイルできません。",
    library: "Clang と libc++ を使っているため、GCC の拡張や一部のシステムヘッダはありません。",
    recursion: "再帰の深さは数千段までです。",
    memory: "確保したメモリは、使っていなくても制限に数えます。",
    ties: "`std::sort` が同じ値を並べる順序は GCC と異なり、この入力には同じ値があります。",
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
        `つまり州を回る順番だけを考えればよく、H 時間分の演説は S 人なら H / S 時間で終わります。この例では 3/1 + 1/2 + 4/2 = ${best} です。`,
      ],
    },
    order: {
      title: "小課題 2：どの順に回る？",
      text: ({ best, other }) => [
        "先に協力者を集めます。票だけを取る州は、人数が増えてから回るほど速く終わり、後回しにしても損はありません。",
        `j 人目の協力者には B / j 時間かかるので、大きい B ほど大人数で割るべきです。よって B の昇順に回ります。この例では ${best} 時間ですが、逆順だと ${other} 時間かかります。`,
        "協力者を M 人と決めると、票だけの州は A / (M + 1) 時間です。B が A か −1 のときは、B の小さい M 個で協力者を得て残りは A の小さい順に取り、M を全探索します。N ≤ 20（小課題 3、4）なら、協力者を得る州の集合を全探索できます。",
      ],
    },
    greedy: {
      title: "B の小さい順に選ぶだけでは駄目？",
      text: ({ best, other }) => [
        "協力者を得た州は、票だけの州としては使えなくなります。B が小さくても、A がとても小さい州は票だけを取るほうが得なことがあります。",
        `この例で B が最小の州 1 で協力者を得ると、どうしても ${other} 時間以上かかります。州 2 にすると 1 時間余計にかかりますが、安い票が残るので ${best} 時間で済みます。この貪欲法は入力例 5 つすべてに正解しますが、10 点しか取れません。`,
        "そこで B でソートして M を固定し、選び方は DP に任せます。「見た州の数・協力者の数・票だけの州の数」を状態にすると全体で O(N⁴) となり、小課題 5 まで解けます。",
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
