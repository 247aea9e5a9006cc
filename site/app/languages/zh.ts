// Translated by a language model.
import { shortHours } from "../../../worker/core/wording/english.ts";
import type { Language } from "./language.ts";
import { adviceWords } from "./zh/advice.ts";
import { checkpointWords } from "./zh/checkpoints.ts";

export { adviceWords, checkpointWords };

function gap(difference: string): string {
  if (difference === "0") return "与答案一致";
  return `比答案${difference.startsWith("-") ? "小" : "大"} ${difference.replace("-", "").slice(0, 70)}`;
}

export const faultWords: Language["faultWords"] = {
  values: {
    campaign: "整个输入",
    state: (state) => `第 ${state} 州`,
    ofState: (letter, state) => `第 ${state} 州的 ${letter}`,
    text: (quoted) => `字符串 ${quoted}`,
    nothing: "空值",
    list: "数组",
    emptyList: "空数组",
    object: "对象",
    noKey: (key) => `缺少键 "${key}"`,
    end: "输入末尾",
    campaignShape: '含 "k" 和 "states" 的对象',
    stateShape: '含 "a" 和 "b" 的对象',
    statesShape: "至少含一个州的数组",
    upTo: (most) => `1 到 ${most} 的整数`,
    rangeOfB: (most) => `-1，或 A 到 ${most} 的整数`,
  },
  mustBe: (name, expected, found) => `${name} 应为 ${expected}（读到：${found}）`,
  kAboveN: (k, n) => `K 大于 N：${n} 个州凑不出 ${k} 张选票`,
  bBelowA: (name, a, b) => `${name} 应为 -1 或不小于 A（${a}），却是 ${b}`,
  tooManyStates: (most, found) => `最多 ${most} 个州，却有 ${found} 个`,
  missing: (name) => `缺少${name}`,
  tooLong: (name, found) => `${name} 太长，不像一个数（读到：${found}）`,
  invisibleGap: (name, found) =>
    `${name} 的数字之间有不可见字符，无法判断是一个数还是两个数（读到：${found}）`,
  thousands: (name, found) => `${name} 似乎带有千位分隔符（读到：${found}），请只写数字`,
  notWhole: (name, found) => `${name} 应为整数（读到：${found}）`,
  notDigits: (name, found) => `${name} 应为用数字写的整数（读到：${found}）`,
  empty: "输入为空。请依次写出 N、K 和 N 对 A B",
  notText: (format) => `这是二进制文件（${format}），请先解压，或把数据另存为文本或 CSV`,
  notUnicode: "这一行不是 UTF-8 编码，其中的数字无法读取。请另存为 UTF-8，或删去这一行",
  noInputField: "没有输入",
  inputsDiffer: "有多份输入，且内容不一致",
  tooManyInputs: (most) => `输入超过了 ${most} 份`,
  tooManyFields: (most) => `字段超过了 ${most} 个`,
  linkTooLong: (most) => `链接超过了 ${most} 个字符`,
  isPlan: "这是方案的表格，不是输入数据，其中没有各州的 A 和 B",
  noHead: "缺少 N 和 K。请在各州的上方写出州的个数 N 和所需选票数 K",
  noN: (found) => `行首应为州的个数 N（读到：${found}）`,
  titleOrN: (found) => `无法判断 ${found} 是标题还是 N。N 和 K 请只写数字，或删去这一行`,
  wordJoinedToN: (found, n) =>
    `${found} 中有文字和 N 连在了一起，可能来自“复制”按钮，请只保留 ${n}`,
  outputBesideN: (found) => `N 旁边的 ${found} 像是样例输出，请删去`,
  kNotAlone: "这一行应只有 K，却有两个值。如果这是一个州，那么上面少了 N 或 K",
  blankA: (state) => `第 ${state} 州的 A 是空的`,
  blankB: (state) => `第 ${state} 州的 B 是空的。没有协作者时请写 -1`,
  notAPair: (found) => `每个州应为 A B 两个值，这里却有 ${found} 个`,
  endsBeforeK: (n) => `N 为 ${n}，但输入在 K 之前就结束了`,
  endsEarly: (n, state, isInside) =>
    `N 为 ${n}，但输入在第 ${state} 州${isInside ? "的中途" : "之前"}就结束了`,
  goesOn: (n, found, isOutput) =>
    `N 为 ${n}，所以 ${found} 是多余的${isOutput ? "，像是把样例输出也粘贴进来了" : ""}`,
  jsonSyntax: (_cause, found) => `JSON 语法有误（读到：${found}）`,
  jsonTooLong: (most) => `JSON 过长，最多 ${most} 个字符`,
  jsonTooFull: (most) => `JSON 内容过多，最多 ${most} 个州`,
  jsonTooDeep: "JSON 嵌套过深",
  repeatedKey: (key) => `键 ${key} 重复出现`,
  unknownKey: (key, first, second) => `未知的键 ${key}，这里只能用 "${first}" 和 "${second}"`,
  damagedLink: "分享链接被截断或改动了",
  linkVersion: (version) => `不支持版本为 ${version} 的分享链接`,
};

export const hintWords: Language["hintWords"] = {
  greedy:
    "这可能是贪心地按 B 从小到大招募协作者的结果。B 小的州如果 A 也很小，只拿选票可能更划算。",
  "six-digits":
    "这可能是答案只保留了六位有效数字（cout 和 %g 的默认行为）。若是如此，请用 cout << fixed << setprecision(10)。",
  "whole-number": "这可能是答案被取整了，也许用了整数除法，或用整型保存、输出了结果。",
  "too-low":
    "没有这么快的方案。可能的原因有：整数除法、把 B = -1 当成时间、INF 太小、同一个州算了两次、选票不足 K 张。",
  "collaborator-count": (count, best) =>
    `这与恰有 ${count} 名协作者时的最短时间一致，而最优方案有 ${best} 名。程序可能没有枚举 0 到 K − 1 的所有人数。`,
  empty: "输出为空。",
  nul: (found) => `输出中含有 NUL 字符（字节 0）：${found}。可能把字符串的结束符也输出了。`,
  extra: (found) => `请只输出一个数（实际输出：${found}）。调试信息请输出到标准错误。`,
  exponent: (found) => `本题不允许科学记数法（实际输出：${found}）。请固定小数位数输出。`,
  notFinite: (found) =>
    `结果不是有限的数（实际输出：${found}）。可能除以了零，或初始值从未被更新。`,
  decimalComma: (found) =>
    `小数点被输出成了逗号（实际输出：${found}），应是区域设置所致。请使用 "C" 区域设置。`,
  grouped: (found) => `请不要带千位分隔符（实际输出：${found}），这应是区域设置所致。`,
  notANumber: (found) => `请输出整数，或小数点两侧都有数字的小数（实际输出：${found}）。`,
};

export const verdictWords: Language["verdictWords"] = {
  accepted: "通过",
  "wrong-answer": "答案错误",
  "format-error": "格式错误",
  crash: "运行错误",
  "time-out": "时间超限",
  memory: "内存超限",
  flood: "输出超限",
  "compile-error": "编译错误",
};

const ANY_COUNT = "最优方案的人数可以是 0 到 K − 1 中的任何一个。";

export const judgeWords: Language["judgeWords"] = {
  joined: (sentences) => sentences.join(""),
  estimate: "这里用的不是官方数据，分数仅供参考。",
  wrongAnswer: (expected, difference) =>
    `答案错误：正确答案是 ${expected}，输出${gap(difference)}。`,
  formatError: (hint) => `格式错误。${hint}`,
  crash: (end) => `程序崩溃了：${end}。`,
  ends: {
    exit: (code) => `退出码是 ${code}`,
    "bad-access": () => "读写了不属于它的内存",
    "zero-divisor": () => "整数除以了 0",
    abort: () => "运行时的检查没有通过",
    exception: (name) => `异常${name && ` ${name} `}没有被捕获`,
    stack: () => "递归太深",
    other: () => "被系统终止",
  },
  withTerm: (end, term) => `${end}（${term}）`,
  plainPython: "N = 500 时，即使是三次方的做法也要几千万步。普通的 Python 在时限内跑不完。",
  tooSlow: (limit, seconds) =>
    `超过了 ${limit} 秒的时限。实际用时 ${seconds} 秒，在更快的机器上也许能通过。`,
  farTooSlow: (limit, waited) => `超过了 ${limit} 秒的时限，等到 ${waited} 秒仍未结束。`,
  memory: (limit) => `超过了 ${limit} 的内存限制。`,
  flood: (kibibytes) => `输出超过了 ${kibibytes} KiB。`,
  notCompiled: "程序未能通过编译。",
  staticMemory: "仅静态数组就已超过内存限制。",
  unsteady: (one, other) =>
    `程序不稳定：同一个输入，结果一次是 ${one}，一次是 ${other}。请检查未初始化的变量、越界访问，以及是否用了随机数或时钟。`,
  causes: {
    greedy:
      "程序的答案与按 B 从小到大招募协作者的贪心方案相同。B 小的州如果 A 也很小，只拿选票可能更划算，所以每个州的两种选择都要比较。",
    sortedBy: (key) => `程序的答案与按 ${key} 的顺序处理各州时相同。协作者必须按 B 从小到大招募。`,
    sortedDown: "程序的答案与按 B 从大到小处理各州时相同。协作者必须按 B 从小到大招募。",
    noneFirst: "程序的答案与把 B 为 -1 的州排在最前、总是选中它们时相同。按 B 排序时它们应在最后。",
    unsorted:
      "程序的答案与按输入顺序处理各州时相同。协作者必须按 B 从小到大招募；如果已有排序，说明它没有作用到之后用到的那些州。",
    firstKByB:
      "程序的答案与只有 B 最小的 K 个州时相同。最后一名协作者之后的选票，必须从剩下的所有州里挑 A 最小的。",
    kCheapest: "程序的答案与只有 A 最小的 K 个州时相同。A 较大的州也可能值得招募协作者。",
    everyVote: "程序给出的是拿下全部 N 张选票的时间，而只需要 K 张。",
    bAfterA:
      "程序表现得像是为一名协作者花了 A + B 小时。B 是演讲的总时长，已经包含了拿选票的时间。",
    countedTwice:
      "程序表现得像是分别挑选 B 最小和 A 最小的州，同一个州可能既算作招募，又算作只拿选票。",
    earlyVote: "程序按当时的人数来计算只拿选票的州。可是这些州可以等协作者全部到齐再去，那样更快。",
    splitTeam: "程序让每个人各去一个州。可是多个人可以在同一个州同时演讲，不必有人闲着。",
    neverRecruits: `程序给出的是从不招募协作者的时间。${ANY_COUNT}`,
    alwaysRecruits: `程序的答案漏掉了没有协作者的方案。${ANY_COUNT}`,
    largestTeam: `程序给出的是招募尽可能多的协作者的时间。${ANY_COUNT}`,
    teamUpTo: (most) => `程序给出的是至多 ${most} 名协作者时的最短时间。${ANY_COUNT}`,
    lastOfferMissed: `程序的答案漏掉了把能招募的协作者全部招募的方案。${ANY_COUNT}`,
    minusOne: "程序把 B = -1 当成了时间，招募了不存在的协作者。",
    standIn: (hours) =>
      `程序的答案与把 B = -1 当作 ${hours} 时相同。这个数太小，仍会被选中；它必须算作不可选，或 1e9 这样的大数。`,
    infinity: (hours) => `程序的答案与 INF 为 ${hours} 时相同。这太小了：答案最大可达 500000。`,
    memset: (value) =>
      `程序的答案与 INF 为 ${value} 时相同：对浮点数 memset 0x3f 得到的就是这个值。答案最大可达 500000。`,
    unfilled:
      "程序的答案与 DP 表中本该是 INF 的位置接近 0 时相同。没有初始化、只初始化了一部分，或对 double 用了 memset 0x3f，都会这样。",
    integerDivision: "把时间除以人数时丢掉了小数部分。整数除法或整型变量都会这样。",
    sixDigits:
      "计算是对的，但只输出了六位有效数字（cout 和 %g 的默认行为）。误差不能超过 0.01，所以需要固定小数位数。",
    fewDigits: (digits) =>
      `计算是对的，但只输出了 ${digits} 位有效数字。误差不能超过 0.01，所以需要固定小数位数。`,
    oneDecimal: "计算是对的，但只输出了一位小数。误差不能超过 0.01。",
    wholeNumber: "计算是对的，但结果被取整了。误差不能超过 0.01。",
    freopen: "程序在读写文件，忘了删 freopen 就会这样。本题只使用标准输入输出。",
    testCount:
      "程序先读入了数据组数：在样例开头加上 1 就能通过。本题的输入没有这个数，第一个数就是 N。",
  },
  common: {
    "always-high": "错误的输出总是偏大。",
    "always-low": "错误的输出总是偏小。",
    rounding: "误差很小，可能是精度问题。",
    "same-output": "无论输入是什么，输出都一样。",
    "every-case": "没有一个测试点通过。",
    "with-none": "只在有 B = -1 的州时出错。",
    "all-offer": "只在没有 B = -1 的州时出错。",
    "one-vote": "只在 K = 1 时出错。",
    "every-vote": "只在 K = N 时出错。",
    "spare-states": "只在 K < N 时出错。",
  },
  onlyAbove: (n) => `只在 N > ${n} 时出错。`,
  otherFailure: (verdict, n) => `程序还有另一种错误：在 ${n} 个州的输入上${verdict}。`,
  newerStandard: "程序用到了 C++23，所以按 C++23 编译。正式评测的编译器可能较旧，那样就无法编译。",
  largestPassed: (n) => `通过的测试点中，N 最大为 ${n}。`,
  closeToLimit: (seconds, limit, n) =>
    `一个 N = ${n} 的测试点用时 ${seconds} 秒，接近 ${limit} 秒的时限，在较慢的机器上可能超时。`,
  stretched: (usual, limit) =>
    `这台机器比正式评测机慢，所以时限从 ${usual} 秒放宽到了 ${limit} 秒。`,
  atcoderLibrary: "程序包含了 AtCoder Library。正式评测机上可能没有这个库，那样就无法编译。",
  oldCompiler: "这个编译器不支持 C++20，可能会拒绝正式评测能编译的代码。",
  sanitizer: "答案虽然正确，但运行时检查发现了错误。这里不扣分，正式评测却未必能通过。",
};

export const frameWords: Language["frameWords"] = {
  tag: "zh-Hans",
  name: "简体中文",
  offer: "用简体中文阅读本页",
  statementUrl: "https://www.ioi-jp.org/joi/2021/2022-ho/2022-ho-t3-en.pdf",
  title: "让我们赢得选举",
  eyebrow: "JOI 2022 决赛 · 第 3 题",
  pagesLabel: "页面",
  languagesLabel: "语言",
  statement: "题面（英文 PDF）",
  notices: "本站所含代码的许可证",
  credit: "题目及五组样例出自日本信息学奥林匹克委员会，本站与该委员会无关。中文由语言模型翻译。",
  solve: {
    link: "求解",
    title: "求解与对答案",
    heading: "让我们赢得选举",
    lead: "理惠需要拿到 N 个州中 K 个州的选票。在一个州演讲 A 小时可得到选票，讲满 B 小时还能得到一名协作者，此后协作者会和她一起演讲。她最快多久能获胜？",
  },
  judge: {
    link: "评测",
    title: "评测你的程序",
    heading: "评测你的程序",
    lead: "粘贴 C++ 代码，就能看到得分、一组让它出错的小数据，以及该检查哪一行。编译和运行都在浏览器里完成，代码不会上传。",
  },
  learn: {
    link: "题解",
    title: "题解",
    heading: "从子任务 1 到满分",
    lead: "每一步都是一条提示。展开一条后再自己想想，卡住了再看下一条。",
  },
  linkNeedsScript:
    "打开的是分享链接吗？JavaScript 已关闭或尚未加载，所以本页无法显示链接里的数据。把链接粘贴到这里即可得到答案。",
  openLink: "查看链接的答案",
  toJudge: "程序过不了？去评测，看看错在哪里",
  api: {
    heading: "在脚本中使用",
    about: "本页的答案都来自开放的 API，每个地址每分钟可请求 60 次。",
    document: "全部路由和字段见 OpenAPI 文档（英文）。",
    setSite: "请先把 `SITE` 设为本站地址。",
    examples: ["只要答案", "生成一组数据并存为文件", "该文件的完整方案", "判定你的输出"],
  },
  notFound: {
    title: "找不到页面",
    heading: "这里没有选票",
    lead: "这个地址没有页面。",
    link: "前往求解器",
  },
  command: {
    install: "获取方法：安装 Node 20 或更高版本，然后在本项目的源代码目录中运行",
    heading: "Python、C 或其他语言",
    about: "`election` 命令用你自己的编译器，在本机进行同样的评测。",
    file: "C、C++、Python 或 JavaScript 文件",
    other: "其他语言",
    needsScript: "在浏览器中评测需要 JavaScript，下面的命令则不需要。",
  },
};

export const commonWords: Language["commonWords"] = {
  copied: "已复制 ✓",
  copyThis: "请复制：",
  tryAgain: "重试",
  openFile: "打开文件",
  dropHere: "松开即可打开文件",
  oneFile: "一次只能拖入一个文件。",
  fileTooLarge: (name, limit) => `${name} 超过了 ${limit} KiB 的上限。`,
  notText: (name, format) =>
    `${name} 是二进制文件（${format}），不是文本。请先解压，或另存为文本或 CSV。`,
  unreadable: (name) => `无法读取 ${name}。`,
  restore: "恢复之前输入的内容",
  line: (line) => `第 ${line} 行：`,
  subtask: "子任务",
  rules: ["B 均为 -1", "B 为 -1 或 A", "N ≤ 7", "N ≤ 20", "N ≤ 100", "K = N", "无特殊限制"],
  hours: (hours) => `${shortHours(hours)} 小时`,
  states: (count) => ` ${count} 个州`,
  recruitNobody: (votes) => `不招募协作者，独自拿下${votes}的选票。`,
  recruitThenWin: (recruits, votes, _count, speakers) =>
    `先在${recruits}招募协作者，再由 ${speakers} 人一起拿下${votes}的选票。`,
  namedStates: (numbers) => `第 ${numbers.join("、")} 州`,
};

export const chartWords: Language["chartWords"] = {
  timeline: "谁在何时何地演讲",
  timelineWith: (count) => `有 ${count} 名协作者的方案`,
  recruiting: "招募协作者",
  winning: "只拿选票",
  candidate: "理惠",
  from: (state) => `州 ${state}`,
  state: (state) => `州 ${state}`,
  clock: "经过的小时数",
  speakers: "演讲人数",
  lanes: "演讲者（协作者按来自的州标注）",
  gains: { collaborator: "选票和协作者", vote: "选票" },
  step: (step, steps, start, end) => `第 ${step} 步（共 ${steps} 步），${start} 到 ${end} 小时：`,
  speech: (state, gain, hours, speakers) =>
    `${speakers} 人在第 ${state} 州合计演讲 ${hours} 小时，得到${gain}。`,
  curve: "不同协作者人数的用时",
  sampled: (shown, all) => `显示 ${all} 种人数中的 ${shown} 种，均为精确值`,
  collaborators: "协作者人数",
  leastHours: "最短时间",
  leastHoursLog: "最短时间（对数刻度）",
  best: (count) => `最优：${count} 名`,
  bestEnds: (hours) => `最优方案在 ${hours} 结束`,
  withTeam: (count, time, comparison) => `${count} 名协作者：${time}，${comparison}。`,
  isBest: "这就是最优方案",
  level: "精确到四位小数与最优方案相同",
  slower: (hours) => `比最优方案多 ${hours} 小时`,
  noneHelps: "这组数据中协作者帮不上忙。",
};

export const solveWords: Language["solveWords"] = {
  campaign: "输入",
  format: "依次写出 N、K 和每个州的 A、B。没有协作者的州，B 写 −1。",
  solve: "求解",
  text: "文本",
  table: "表格",
  noRows: "这段文本还不能转成表格，请先改正或清空。",
  size: (n, k) => `${n} 个州，需要 ${k} 张选票`,
  examples: "示例",
  sample: (number) => `样例 ${number}`,
  traps: ["贪心陷阱", "精度陷阱"],
  shape: "类型",
  shapes: {
    uniform: "A、B 均随机",
    "b-equals-a": "B = A",
    "b-near-a": "B 略大于 A",
    "a-falls-b-rises": "B 越大 A 越小",
    "tiny-a": "A 很小，B 很大",
    "half-none": "一半的 B 为 -1",
    "all-none": "B 均为 -1",
    "all-equal": "各州完全相同",
    ties: "大量相同的值",
    "two-kinds": "两类州",
    "greedy-trap": "卡贪心",
    "precision-trap": "卡六位精度",
  },
  notOpened: (reason) => `无法打开：${reason}。`,
  saveInput: "保存输入",
  waiting: "正在等待服务器…",
  intercepted: "作出响应的是途中的网络，而不是求解器。你的输入仍然保留。",
  randomCase: "随机生成",
  sameCase: "生成同一组数据：",
  noSuchCase: (shape, subtask) => `子任务 ${subtask} 中无法生成“${shape}”类型的数据。`,
  votesNeeded: "所需选票数 K",
  state: "州",
  columnA: "A：选票",
  columnB: "B：协作者",
  none: "无",
  addState: "添加一个州",
  removeState: (state) => `删除第 ${state} 州`,
  pasteColumns: "也可以直接粘贴两列",
  notPasted: (reason) => `未粘贴：${reason}。`,
  tooManyRows: (rows, most) => `那样会有 ${rows} 个州，而上限是 ${most} 个`,
  tooManyColumns: "应只有 A、B 两列。完整的输入请粘贴到“文本”中",
  wholeInput: "开头像是 N 和 K。完整的输入请粘贴到“文本”中。如果每行都是州，请在最上面加一行“A B”",
  result: "结果",
  solving: "正在求解…",
  solved: (time) => `答案是 ${time}。`,
  badLink: (reason) => `无法打开：${reason}。请向发送者索取完整的链接。`,
  stale: "这是修改前的输入的结果，请重新求解。",
  question: "先招募协作者，还是直接拉选票？",
  invitation: "点击“求解”，查看最短时间、对应的方案，以及其他协作者人数的用时。",
  leastTime: "最短时间",
  unit: () => "小时",
  exactly: (fraction) => `精确值 ${fraction}`,
  copyLink: "复制链接",
  copyCurl: "复制 curl 命令",
  copyAnswer: "复制答案",
  answerLine: "应输出",
  fits: "符合的子任务",
  checkMine: "对答案",
  yourOutput: "你的程序的输出",
  check: "判定",
  verdict: (verdict) => `${verdict}。`,
  difference: (difference) => `你的输出${gap(difference)}。`,
  pickTeam: "查看恰有这么多名协作者的方案",
  teamRange: (most) => `这组数据的协作者人数只能是 0 到 ${most}。`,
  backToBest: "回到最优方案",
  steps: "演讲顺序",
  stepColumns: { wins: "得到", speakers: "人数", from: "开始", to: "结束" },
  download: (format) => `下载 ${format}`,
  offline: "当前处于离线状态。",
  noAnswer: "服务器没有响应，请检查网络连接。",
  tooMany: "来自你的地址的请求过多。",
  wait: (seconds) => `请最多等待 ${seconds} 秒。`,
  overQuota: "本站今天的请求额度已用完，北京时间 8:00 恢复。",
  unavailable: "服务暂时不可用。如果是今天的请求额度已用完，将在北京时间 8:00 恢复。输入仍然保留。",
  overCpu: "服务器的计算时间不够用了，重试一次通常就好。",
  refused: (detail) => `请求被拒绝（${detail}）。`,
  turnedAway: (status) => `请求还没到达求解器就被拒绝了（错误 ${status}）。你的输入仍然保留。`,
  serverFault: (status) => `服务器出错了（错误 ${status}）。你的输入仍然保留。`,
};

export const judgePageWords: Language["judgePageWords"] = {
  program: "你的程序",
  paste: "在此粘贴 C++ 代码，或把文件拖到页面上。",
  judge: "评测",
  stop: "停止",
  example: "载入示例",
  saved: "代码已保存在此浏览器中。",
  privacy: (megabytes) => `代码不会上传。首次使用需下载 ${megabytes} MB 的编译器，之后无需再下载。`,
  report: "评测结果",
  question: "多少分？哪组数据？为什么？",
  invitation: "手头没有代码？试试示例：它思路正确，只写错了一处。",
  stages: {
    downloading: "正在下载编译器…",
    starting: "正在启动编译器…",
    compiling: "正在编译…",
    scoring: "正在运行测试点…",
    shrinking: "正在缩小出错的数据…",
    explaining: "正在查找原因…",
  },
  problems: {
    empty: "还没有代码。请粘贴代码，或载入示例。",
    stopped: "已停止，代码仍然保留。",
    unsupported:
      "此浏览器无法运行编译器（需要 WebAssembly、Web Worker 和 DecompressionStream）。请使用较新的 Chrome、Edge、Firefox、Safari，或下面的命令。",
    outdated: "打开此页面之后，网站已更新。",
    reloadKeeps: "需要重新加载，代码会保留。",
    reloadLoses: "需要重新加载。此浏览器无法保存代码，请先下载。",
    download: "编译器下载失败，请检查网络后重试。",
    broken: "评测意外中止，可能是内存不足，与你的程序对错无关。请重试，或使用下面的命令。",
  },
  tooLong: (limit) => `代码超过了 ${limit} KiB 的上限。`,
  slowCompile: (seconds) =>
    `编译 ${seconds} 秒仍未结束，已停止。设备可能正忙，请重试。如果每次都这样，请使用下面的命令。`,
  score: "得分",
  scored: (score) => `评测完成，得 ${score} 分，满分 100。`,
  stale: "这是修改前的代码的结果。",
  verdict: "结果",
  points: "得分",
  slowest: "最长用时",
  waiting: "等待中",
  passing: "暂时通过",
  mended: "上次出错的数据现在通过了。",
  notMended: "上次出错的数据仍未通过。",
  failingInput: "出错的数据",
  input: "输入",
  yourOutput: "你的输出",
  rightOutput: "正确输出",
  nothing: "（空）",
  standardError: "标准错误输出",
  compilerSays: "编译信息",
  goToLine: (line) => `跳到第 ${line} 行`,
  copyInput: "复制输入",
  downloadInput: "下载输入",
  copyLink: "复制链接",
  openInSolver: "在求解器中打开",
  bestPlan: "最优方案：",
  mayDiffer: "浏览器与正式评测机有以下不同，这个结果未必是程序的问题：",
  useCommand: "用下面的命令，可以用你自己的编译器确认。",
  differences: {
    long: "这份代码里的 `long` 在这里是 32 位的。需要 64 位请写 `long long`。",
    exceptions: "在这里 `throw` 会直接结束程序，不会被 `catch`。",
    library: "这里用的是 WebAssembly 上的 Clang 和 libc++，没有第一条错误提到的东西。",
    recursion: "这里的递归深度只有几千层。",
    idleLoop: "这个死循环算出的结果没有被用到。GCC 可能把整个循环省掉，那样得分会更高。",
    memory: "静态数组即使没有用到，在这里也全部计入限制。",
  },

  earlier: {
    title: "以前的代码",
    none: "还没有。评测过或被替换掉的代码会保留在这里。",
    limit: (most) => `此浏览器会保留最近的 ${most} 份代码。`,
    open: "打开",
    result: (score, won) => `得 ${score} 分${won[0] ? `（子任务 ${won.join("、")}）` : ""}`,
    notJudged: "未评测",
    inEditor: "正在编辑",
    lines: (count) => `共 ${count} 行`,
    compare: "比较",
    difference: "这份代码（-）与正在编辑的代码（+）的差别",
    save: "存为文件",
    forget: "清除",
    forgotten: "程序已从列表中删除。",
    bringBack: "撤销删除",
    forgetAll: "全部清除",
    sure: "这会从此浏览器的所有标签页中清除全部代码。",
    yesForget: "是的，全部清除",
  },
  undo: "撤销",
  redo: "重做",
  find: "查找",
  download: "下载代码",
  forget: "清除这份代码",
  forgotten: "代码已从此浏览器中清除。离开本页之前，可以用“撤销”找回。",
  mayBeCleared:
    "不过，关闭隐私窗口或一周没有访问等情况下，浏览器可能会清除它。重要的程序请下载保存。",
  notSaved: "浏览器的存储已满或被禁用，关闭标签页后代码会丢失。请下载保存。",
  keys: "Ctrl+Enter 评测。先按 Esc 再按 Tab 可离开编辑器。",
  reload: "立即重新加载",
  reloaded: "网站已更新，页面已重新加载。代码仍然保留，请再评测一次。",
  editorPhrases: {
    Find: "查找",
    Replace: "替换",
    next: "下一个",
    previous: "上一个",
    all: "全选",
    "match case": "区分大小写",
    regexp: "正则表达式",
    "by word": "全词匹配",
    replace: "替换",
    "replace all": "全部替换",
    close: "关闭",
    "Go to line": "跳到行",
    go: "跳转",
    "current match": "当前匹配",
    "on line": "所在行",
    "Control character": "控制字符",
    "replaced $ matches": "已替换 $ 处",
    "replaced match on line $": "已替换第 $ 行的匹配",
    "Selection deleted": "已删除所选内容",
  },

  gap: (difference) => `你的输出${gap(difference)}。`,
  help: "下一步：",
  more: "查看全部发现",
  seconds: (seconds) => `${seconds} 秒`,
  fixFound: "找到了修改方法。",
  showFix: "查看修改",
  change: "修改内容",
  apply: "应用并评测",
  searchStopped: "已停止查找修改方法。再次评测即可重新查找。",
  ownPlan: (time) => `你的程序的方案：${time}`,
  ownBill: (time) => `你的程序花掉的时间：${time}`,
  onLine: (line) => `（第 ${line} 行）`,
  breaksRule: "违反规则",
  inCommon: "在运行过的测试点中：",
  seePlot: "下图显示了用时如何随 N 增长。",
  toLesson: "阅读题解中相应的一步",
  growth: {
    title: "用时如何增长",
    legend: "虚线为估计",
    states: "N（对数刻度）",
    seconds: "秒（对数刻度）",
    subtask: "子任务",
    limit: (seconds) => `时限 ${seconds} 秒`,
    readout: (n, seconds) => `N = ${n} 用时 ${seconds} 秒。`,
  },
  bestPlanOf: (time) => `最优方案：${time}`,

  ownInput: "用自己的输入运行",
  ownInputHelp: "依次写 N、K，以及每个州的 A 和 B，或把文件拖到这里。输出到 cerr 的内容也会显示。",
  useCerr:
    "输出里混有调试信息吗？请把它们输出到 cerr：这里照样会显示，也不会被当作答案。不过输出要花时间，评测前请删掉。",
  leftOut: (lines) => `…（省略 ${lines} 行）…`,
  useFailingInput: "使用出错的数据",
  run: "运行",
  running: "正在运行…",
  cancel: "取消",
  staleRun: "这是修改代码或输入之前的运行结果。",
};

const PASTED = "粘贴提交不受影响；如果上传文件，请先保存为 UTF-8。";

export const diagnosticWords: Language["diagnosticWords"] = {
  fullWidthSpace: (number) => `这里有全角空格（${number}），GCC 会报错。请改成半角空格。`,
  oddSpace: (number) =>
    `这里有不换行空格之类的特殊空白（${number}），从网页复制时常会带上。GCC 会报错，请改成普通空格。`,
  invisible: (number) => `这里有看不见的字符（${number}）。请删掉它，或重新输入这一行。`,
  fullWidth: (stray, number, plain) =>
    `「${stray}」是全角字符（${number}）。请切换到英文输入，改成半角的 ${plain}`,
  lookalike: (stray, number, plain) =>
    `「${stray}」（${number}）只是长得像 ${plain}，请改成半角字符。`,
  stray: (stray, number) => `「${stray}」（${number}）只能出现在注释或字符串里。`,
  yen: "这是货币符号 ¥，不是反斜杠，会被原样输出。",
  encodingRefused: (name) => `文件以 ${name} 编码保存，正式评测的编译器无法读取。${PASTED}`,
  encodingSkipsLine: (name, character) =>
    `文件以 ${name} 编码保存，「${character}」的第二个字节与反斜杠相同。正式评测的编译器会把下一行也当作注释。${PASTED}`,
  encodingBreaksString: (name, character) =>
    `文件以 ${name} 编码保存，「${character}」的第二个字节与反斜杠相同。正式评测的编译器会找不到这个字符串的结尾。${PASTED}`,
  encodingUnread: (name) =>
    `文件不是 UTF-8 编码（看起来是 ${name}），解释器无法读取。请保存为 UTF-8。`,
  compilerStops: (error) => `编译在这里出错：${error}`,
  unknownName: (name) => `找不到 ${name} 这个名字。请检查拼写、声明和头文件。`,
  expected: (sign) => `这里或上一行末尾缺少 ${sign}`,
  noHeader: (name) => `找不到头文件 ${name}。`,
  needsHeader: (name, header) => `在 GCC 中使用 ${name} 需要 #include <${header}>。`,
  mayNeedHeader: (name, header) =>
    `没有 #include <${header}> 时，只有部分版本的 GCC 认识 ${name}。正式评测未必是这些版本，请加上这一行。`,
  nameTaken: (name) => `标准库里已经有 ${name} 这个名字，两者冲突了。请换一个名字。`,
  noMain: (name) => `程序没有 main 函数。这个函数拼成了 ${name}。`,
  unsynchronised: (reader, cinLine, readerLine) =>
    `关闭同步后，cin（第 ${cinLine} 行）和 ${reader}（第 ${readerLine} 行）各自预读，先读的一方会把另一方的输入也取走。请只用其中一种，或删掉这个调用。`,
  mixedRead: (reader, line) => `第 ${line} 行关闭了同步，这里却混用了 cin 和 ${reader}。`,
  memset: (name, byte, value) =>
    `memset 按字节填充，而 ${name} 存的是浮点数。用 ${byte} 填充后，每个元素都是 ${value}。请改用 fill。`,
  memsetNaN: (name, byte) =>
    `memset 按字节填充，而 ${name} 存的是浮点数。用 ${byte} 填充后，每个元素都是 NaN，它既不小于、不等于，也不大于任何数。请改用 fill。`,
  badTurn: (turn) => `编译器发现，循环的第 ${turn} 次会在这里数组越界或整数溢出。`,
  badIndex: (index) => `下标 ${index} 越界了。`,
  zeroDivisor: "这里除以了整数 0。",
  overflow: "这个值超出了它的整数类型的范围。",
  deadLocal: (name) => `这里返回了 ${name} 的引用，而它在函数结束时就不存在了。`,
  undefinedBehaviour: "这是未定义行为，结果可能因机器而异。",
  standIn: (name) =>
    `${name} 所在的库这里没有安装，我们的替代品里只有它的名字。程序可能是对的：请在装有该库的机器上用命令评测。`,
  gnuOnly: (name) =>
    `只有 GCC 的库才有 ${name}，这里的编译器没有。程序可能是对的，请用命令和 g++ 评测。`,
  gets: "C++14 已删除 gets，比赛的编译器不接受它。请改用 fgets(buffer, sizeof buffer, stdin)。",
  pasted: {
    fence: "这一行的三个符号是聊天中用来框住代码的标记。它们是一起被复制过来的，不属于你的程序。",
    numbers: "每行开头都带着行号。它们是从网页上一起复制过来的，不属于你的程序。",
    entities: "网页把符号变成了字符实体，比如 < 变成了 &lt;。需要改回原来的符号。",
  },
  visualStudio: (name, standard) =>
    `只有 Visual Studio 才有 ${name}，而正式评测使用 GCC。请改${standard ? `写成 ${standard}` : "为包含标准头文件"}。`,
  wrongLanguage: "这是 C++ 代码，但文件名以 .c 结尾，所以被当作 C 来编译。请把结尾改成 .cpp。",
  neverDefined: (name) =>
    `函数 ${name} 在这里声明了，却找不到名字和参数类型都相同的定义。请对照这一行和函数的定义。`,
  oldCompiler: (name, compiler, gcc) =>
    `本机的编译器（${compiler}）太旧，不支持 ${name}（GCC 从版本 ${gcc} 起才有）。你的程序很可能是对的，请用更新的编译器评测。`,
  subsets: "这个循环枚举所有子集。每多一个州，子集就多一倍；31 个州就有 20 多亿个。",
  noReturn: (name, line) =>
    `从第 ${line} 行开始的函数 ${name} 应当返回值，却没有 return。开启优化后，调用它可能崩溃或死循环。请返回一个值，或改成 void。`,
  mayNotReturn: (name, line) =>
    `从第 ${line} 行开始的函数 ${name} 有一条不经过 return 就结束的路径。一旦走到，什么都可能发生。`,
  noValue: (name, line) =>
    `变量 ${name} 没有初值，就在第 ${line} 行被使用了。它的值是内存里残留的，因机器而异。`,
  format: (wanted, given, right) => `这个格式用于 ${wanted}，而参数是 ${given}，需要 ${right}。`,
  formatNoAddress: "scanf 需要变量的地址，这里少了 &。",
  formatTooFew: "格式串要求的值比给出的参数多。",
  comment: "这条注释以反斜杠结尾，所以下一行也成了注释，不会执行。",
  freopen: "这个 freopen 被执行了，标准输入输出被换成了文件。",
  prompt: (text) => `这里向标准输出打印了 ${text}。请只输出答案这一个数。`,
  testCount: "这里读入了数据组数，而输入里没有这个数。",
};

const REAL = "这是一个可行的方案，但";

export const billWords: Language["billWords"] = {
  sum: (output, terms) => `你输出的 ${output} 是 ${terms}。`,
  nothing: (output) => `你输出的 ${output} 不含任何一个州的时间。`,
  atLine: (term, line) => `${term}（第 ${line} 行）`,
  rules: {
    tooFew: (states, k) =>
      `需要 ${k} 张选票，却${states === 0 ? "没有为任何一个州" : `只为 ${states} 个州`}花时间。`,
    tooMany: (states, k, hasRecruit) =>
      `只需要 ${k} 张选票，却为 ${states} 个州花了时间。${hasRecruit ? "招募了协作者的州也会给出选票。" : ""}`,
    twiceOver: (state) => `这个和里同时含有第 ${state} 州的 A 和 B，而 B 已经包含了拿选票的时间。`,
    again: (state, value, times) =>
      `第 ${state} 州的${value === "A" ? "选票" : "招募"}被算了 ${times} 次。`,
    oddShare: (state, value) =>
      `无论几个人演讲，第 ${state} 州的 ${value} 都不会变成这样：时间应当除以人数。`,
    recruitSpeed: (state, speakers, team) =>
      `第 ${state} 州的招募按 ${speakers} 人计算，而当时有 ${team} 人。`,
    voteSpeed: (state, speakers, recruits) =>
      `第 ${state} 州按 ${speakers} 人分担，却${recruits ? `只付了 ${recruits} 名协作者的 B` : "没有付任何协作者的 B"}。`,
  },
  differences: {
    earlyVote: (state, speakers, team) =>
      `${REAL}它没等 ${team} 人到齐，就用 ${speakers} 人去拿第 ${state} 州的选票。`,
    order: (first, second) => `${REAL}它先在第 ${first} 州招募，后去 B 更小的第 ${second} 州。`,
    dearerVote: (dear, cheap) =>
      `${REAL}它拿了第 ${dear} 州的选票，却留下了更便宜的第 ${cheap} 州。`,
    teamSize: (own, best) => `${REAL}它有 ${own} 名协作者，而最优方案有 ${best} 名。`,
    traded: (own, best) =>
      `${REAL}两个州的角色反了：最优方案在第 ${best} 州招募，第 ${own} 州只拿选票。`,
    otherRecruit: (own, best) => `${REAL}它在第 ${own} 州招募，而最优方案在第 ${best} 州。`,
  },
};

const RIGHT = "能跑完的测试点全部正确，但";

export const bottleneckWords: Language["bottleneckWords"] = {
  tooSlow: (isRight) => `${isRight ? RIGHT : ""}程序太慢了。`,
  tooLarge: (isRight) => `${isRight ? RIGHT : ""}程序占用的内存太多。`,
  outOfStack: "程序因栈空间耗尽而崩溃。",
  endless: "程序看来不会结束。",
  stillRunning: (n, seconds) => `输入只有 ${n} 个州，${seconds} 秒后仍在运行。`,
  slowAtAnySize: "即使输入很小，程序也太慢：N 变小时，计算量并没有减少。",
  part: (percent, place) => `约 ${percent}% 的时间花在${place}上。`,
  places: {
    loop: (line) => `第 ${line} 行的循环`,
    recursion: (name, line) => `第 ${line} 行的递归函数 ${name} `,
    statement: (call, line) => `第 ${line} 行的${call ? ` ${call} ` : "语句"}`,
  },
  stuck: (line) => `它一直没有离开第 ${line} 行的循环。`,
  neverReturns: (name, line) => `第 ${line} 行的递归函数 ${name} 在无休止地调用自己。`,
  tooDeep: (name, line, depth) => `第 ${line} 行的递归函数 ${name} 太深了，至少有 ${depth} 层。`,
  array: (name, isLocal, line, megabytes, limit) =>
    `第 ${line} 行的${isLocal ? "局部" : "静态"}数组 ${name} 占 ${megabytes} MB，而限制是 ${limit} MB。`,
  withOthers: (megabytes) => `加上其他数组，共 ${megabytes} MB。`,
  container: (name, line, growth, megabytes, limit) =>
    `第 ${line} 行${name ? `的容器 ${name} ` : "分配的内存"}${growth === line ? "" : `在第 ${growth} 行`}增长到至少 ${megabytes} MB，而限制是 ${limit} MB。`,
  power: (exponent) => `步数大约按 N^${exponent} 增长。`,
  exponential: "用时呈指数增长：每多一个州，用时就成倍增加。",
  noLines: (reason) => `无法查找对应的行。${reason}`,
};

const check =
  (what: string) =>
  (line: number): string =>
    `请检查第 ${line} 行的${what}。`;

export const fixWords: Language["fixWords"] = {
  kinds: {
    bound: check("循环的范围"),
    index: check("下标"),
    "off-by-one": (line) => `第 ${line} 行有一个值差了 1。`,
    comparison: check("比较"),
    operator: check("运算符"),
    assignment: check("赋值方式"),
    parentheses: check("括号"),
    variable: check("所用的变量"),
    field: check("所用的成员"),
    function: check("所调用的函数"),
    order: (line) => `第 ${line} 行有两样东西的顺序反了。`,
    direction: check("方向"),
    constant: check("常量"),
    size: check("数组大小"),
    type: check("类型"),
    division: (line) => `第 ${line} 行的除法丢掉了小数部分。`,
    format: check("格式"),
    "starting-value": check("初值"),
    "missing-statement": (line) => `第 ${line} 行处少了一条语句。`,
    "missing-condition": (line) => `第 ${line} 行需要一个 if。`,
    "extra-statement": (line) => `第 ${line} 行有多余的内容。`,
    placement: (line) => `第 ${line} 行的语句放错了位置。`,
    unused: (line) => `第 ${line} 行应该用上一个你算出来却没有用到的值。`,
    return: check("函数的返回值"),
    character: check("字符"),
    syntax: check("标点"),
    name: check("名字"),
    pasted: (line) => `请从第 ${line} 行起，去掉不是代码的部分。`,
  },
  lacks: {
    memo: (name, line) => `第 ${line} 行再次使用记忆化数组 ${name} 之前，没有把它清空。`,
    reset: (name, line) => `在第 ${line} 行，需要给 ${name} 赋初值。`,
    sort: (name, line) => `在第 ${line} 行，需要给 ${name} 排序。`,
    seed: (name, line) => `在第 ${line} 行，需要给表 ${name} 填入第一项。`,
    update: (name, line) => `在第 ${line} 行，需要更新 ${name}。`,
    again: (first, line) => `在第 ${line} 行，需要再执行一次第 ${first} 行的语句。`,
    call: (name, line) => `在第 ${line} 行，需要调用函数 ${name}。`,
    minusOne: (name, line) =>
      `第 ${line} 行的 ${name} 可能是 B = -1。请检查程序这时是怎么处理它的。`,
    header: (name, line) => `在第 ${line} 行，需要包含 ${name} 的头文件。`,
    room: (name, line) => `在第 ${line} 行，把数组 ${name} 缩小到刚好够 N = 100 使用。`,
    namespace: (name, line) => `从第 ${line} 行起，${name} 需要命名空间 std。`,
  },
  scores: (changes, score, outOf) =>
    `改动 ${changes} 处，程序就能得 ${score} 分（满分 ${outOf}）。`,
  none: "试过的小改动都没能修好这个程序。",
  notSought: (reason) => `无法寻找修改方法。${reason}`,
  outOfTime: (seconds) => `最多只能用 ${seconds} 秒，所以停止了查找。`,
  outOfCompiles: (most) => `最多只能编译 ${most} 次，所以停止了查找。`,
  outOfRoom: "每次编译占用的磁盘空间太大，因此停止了查找。带初值的大数组会造成这种情况。",
  slowDevice: "有一次编译耗时过长，已停止。设备可能正忙，请重试。",
  noParser: (reason) => `我们的 C++ 语法分析器无法在这台设备上启动（${reason}）。`,
  noBetter: (reason) => `无法继续寻找更好的修改。${reason}`,
  unreadable: "我们的工具处理不了这份代码。这不是你的问题。",
  tooLong: (most) => `会运行到的部分超过了 ${most} 个单词和符号。`,
  tooLarge: (kibibytes) => `代码超过了 ${kibibytes} KiB。`,
  unsafe: (name) => `程序用到了 ${name}，改动后再运行可能造成损害。`,
  stages: {
    lines: "正在查找对应的行…",
    listing: "正在查找修改方法…",
    sifting: "正在尝试小改动…",
    proving: "正在验证修改…",
  },
};

export const learnWords: Language["learnWords"] = {
  open: "在求解器中打开这组数据",
  needs: (k) => `需要 K = ${k} 张选票`,
  closing: "写好了？去评测",
  lessons: {
    alone: {
      title: "子任务 1：如果没有协作者？",
      text: ({ best }) => [
        "B 全为 −1 时，理惠只能独自演讲，一张选票的代价就是 A。按 A 排序，取最小的 K 个求和即可。",
        `本例需要 ${best} 小时。记住这个结论：协作者招募完之后，剩下的正是同一个问题。`,
      ],
    },
    together: {
      title: "分头演讲会更快吗？",
      text: ({ best }) => [
        "不会。无论怎样分工，需要的演讲总量都不变；而所有人集中在一个州，协作者就能更早加入，为之后的演讲出力。",
        "在一个州招募，总共花 B 小时，而不是 A + B：选票在途中就拿到了，也算在 K 张之内。新的协作者从下一个州起才出力。",
        `所以只需考虑去各州的顺序：H 小时的演讲由 S 人完成，用时 H / S，小数部分也要保留。S 是理惠加上已招募的协作者的总人数。本例为 3/1 + 1/2 + 4/2 = ${best}。`,
      ],
    },
    order: {
      title: "子任务 2：按什么顺序？",
      text: ({ best, other }) => [
        "先招募协作者。只拿选票的州等人多了再去会更快，推迟它们也不影响招募。",
        `第 j 名协作者的代价是 B / j，较大的 B 应该除以较多的人数，因此按 B 从小到大招募。本例需要 ${best} 小时，反过来则要 ${other} 小时。`,
        "确定协作者人数 M 后，只拿选票的代价是 A / (M + 1)。当 B 为 A 或 −1 时，在 B 最小的 M 个州招募，其余取 A 最小的，再枚举 M 即可。这样能通过子任务 1、2，得 10 分。",
      ],
    },
    greedy: {
      title: "为什么不能总挑 B 最小的？",
      text: ({ best, other }) => [
        "在一个州招募，也就用掉了它的选票。B 小的州如果 A 特别小，留着只拿选票可能更划算。",
        `本例中第 1 州的 B 最小，在那里招募至少共需 ${other} 小时；改在第 2 州招募虽然多花 1 小时，却留下了便宜的选票，只需 ${best} 小时。这个贪心能通过全部五组样例，却只有 10 分。`,
        "没有简单的规则能选对协作者。不过 N ≤ 20 时可以枚举所有集合，从而通过子任务 3、4，多得 23 分。做法见下一步。",
      ],
    },
    subsets: {
      title: "子任务 3、4：枚举招募的集合",
      text: ({ best }) => [
        "20 个州约有 100 万个子集，可以全部枚举。先按 B 排序，让 `mask` 从 0 取到 2ᴺ − 1，第 i 位为 1 就在第 i 州招募。含有 B 为 −1 的州，或多于 K 个州的集合，直接跳过。",
        `集合中有 M 个州时，第 j 个的代价是 B / j。再从集合之外取 A 最小的 K − M 个州，每个的代价是 A / (M + 1)；按 A 的顺序只需在循环之前排一次。总和的最小值就是答案，本例为 ${best} 小时。`,
        "这样能通过子任务 3、4，得 23 分。如果已有能通过子任务 1、2 的程序，N 大于 20 时就沿用它的做法。",
      ],
    },
    choosing: {
      title: "子任务 5：一定要枚举所有招募的集合吗？",
      text: ({ best }) => [
        "按 B 排序，并固定协作者人数 M。这样，一个州的代价只取决于它的角色，以及在它之前招募了几人，与具体是哪些州无关。",
        "所以只需记两个数。设 `dp[i][j][v]` 为前 i 个州中招募 j 个、只拿选票 v 个的最短时间。初始时 `dp[0][0][0] = 0`，其余为无穷大。第 i 州可以跳过、只拿选票或招募：",
        "`dp[i][j][v] = min(dp[i-1][j][v], dp[i-1][j][v-1] + A[i] / (M+1), dp[i-1][j-1][v] + B[i] / j)`",
        `B 为 −1 时去掉最后一种选择。答案是 \`dp[N][M][K-M]\` 在 0 ≤ M ≤ K − 1 上的最小值，本例为 ${best} 小时。`,
        "复杂度为 O(N⁴)，表的大小为 101³，能通过子任务 3、4、5，得 56 分。如果已有能通过子任务 1、2 的程序，N 大于 100 时就沿用它的做法。",
      ],
    },
    factor: {
      title: "从 N⁴ 到 N³：哪一维可以去掉？",
      text: ({ best }) => [
        "DP 表记录了考虑过的州数、招募的人数和只拿选票的州数。K = N（子任务 6）时，其中一个可以由另外两个推出。一般情况下为什么不行？",
        `因为有的州可以跳过。像本例（${best} 小时）这样，把几个最优方案按 B 的顺序写出来，看看被跳过的州都在哪里。如果它们集中在某一段，那一段也许根本不需要 DP。`,
        "的确如此：最后一个招募的州之前没有被跳过的州。因此表里只需记考虑过的州数和招募的人数，最后再加上其余各州中最便宜的选票。复杂度为 O(N³)，能得 100 分。证明和公式见接下来的两步。",
      ],
    },
    prefix: {
      title: "哪些州可以跳过？",
      text: ({ best }) => [
        "按 B 排序后，最后一个招募的州之前不必跳过任何州。假如跳过了某个州，就把最后一名协作者改到那里招募：B 不会变大，选票数也不变。",
        `因此存在这样的最优解：一段前缀全部拿下，后缀里再取 A 最小的若干个。本例已按 B 排好序，第 1 到 3 州全部拿下，跳过第 4 州，共 ${best} 小时。K = N（子任务 6）时，本来就没有州可以跳过。`,
      ],
    },
    cubic: {
      title: "满分：三次方的 DP",
      text: ({ best }) => [
        "把 −1 视为极大值，按 B 排序，并固定 M。设 `dp[i][j]` 为拿下前 i 个州、其中 j 个州招募了协作者的最短时间。初始时 `dp[0][0] = 0`，其余为无穷大。",
        "`dp[i][j] = min(dp[i-1][j] + A[i] / (M+1), dp[i-1][j-1] + B[i] / j)`",
        "设 `rest[i]` 为前 i 个州之后最小的 K − i 个 A 之和，它与 M 无关，可以预处理。答案是 `dp[i][M] + rest[i] / (M+1)` 在 i ≤ K、0 ≤ M ≤ K − 1 上的最小值。",
        `时间复杂度 O(K³)；各个 M 共用一张表，空间为 O(K²)。样例 4 的结果是 ${best} 小时。`,
      ],
    },
    constant: {
      title: "已经是三次方，为什么还超时？",
      text: ({ best }) => [
        "K = 500 时 DP 约有 6000 万步，每一步只能做几次加法和比较。若其中有 `map`、`sort`、`vector` 的复制或调试输出，开销会大十倍到百倍。",
        `与 M 无关的量只算一次，表用引用传递，初始化时只清用到的部分。答案不会变：本例是 ${best} 小时。`,
      ],
    },
    printing: {
      title: "做法没错，为什么还是 WA？",
      text: ({ best, other }) => [
        `允许的误差是 0.01，而 \`cout\` 默认只输出六位有效数字。本例的答案是 ${best}…，\`cout\` 却输出 ${other}。样例的答案都太小，发现不了这个问题。`,
        '请用 `cout << fixed << setprecision(10)` 或 `printf("%.10f")` 输出。除法要用 `double`；也不要对 `double` 数组 `memset` 0x3f，那样得到的是 0.000477，而不是无穷大。',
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
