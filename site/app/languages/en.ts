import {
  counted,
  describeDifference,
  GAIN_WORDS,
  timeInWords,
} from "../../../worker/core/wording/english.ts";

export { faultWords, hintWords, verdictWords } from "../../../worker/core/wording/index.ts";
export {
  adviceWords,
  billWords,
  bottleneckWords,
  checkpointWords,
  diagnosticWords,
  fixWords,
  judgeWords,
  learnWords,
} from "../../../worker/judge/wording/index.ts";

/** The static frame of every page. In longer texts, `backticks` mark code. */
export const frameWords = {
  tag: "en",
  name: "English",
  offer: "Read this page in English",
  statementUrl: "https://www.ioi-jp.org/joi/2021/2022-ho/2022-ho-t3-en.pdf",
  title: "Let's Win the Election",
  eyebrow: "JOI 2022 · Final Round · Task 3",
  pagesLabel: "Pages",
  languagesLabel: "Languages",
  statement: "Statement (PDF)",
  notices: "Licences of the code in this site",
  credit:
    "The task and its five samples are by the Japanese Committee for the International Olympiad in Informatics. This site is not theirs. Its translations are a language model's.",
  solve: {
    link: "Solve",
    title: "solver and checker",
    heading: "Let's Win the Election",
    lead: "Rie needs the votes of K out of N states. Speaking for A hours in a state wins its vote, and going on to B hours also wins a collaborator, whose speeches add to hers from then on. How soon can she win?",
  },
  judge: {
    link: "Judge",
    title: "judge your program",
    heading: "Judge your program",
    lead: "Paste your C++ and get its score, a tiny input that breaks it, and the line to look at. It is compiled and run in this browser, and never uploaded.",
  },
  learn: {
    link: "Learn",
    title: "editorial",
    heading: "From subtask 1 to full marks",
    lead: "Each step is a hint. Open one, think again, and open the next only when you are stuck.",
  },
  linkNeedsScript:
    "Did you open a share link? This page's JavaScript is off or has not arrived, so you see an empty box and not the link's campaign. Paste the link here to get its answer.",
  openLink: "Answer the link",
  toJudge: "Program failing? Judge it, and see why",
  api: {
    heading: "From a script",
    about:
      "Every answer on this page comes from an open API, which takes 60 requests a minute from each address.",
    document: "The OpenAPI document has every route and field.",
    setSite: "Set `SITE` to this site's address first.",
    examples: [
      "The answer line",
      "A test case, saved to a file",
      "The whole plan for that file",
      "A verdict on your output",
    ] as [string, string, string, string],
  },
  notFound: {
    title: "Page not found",
    heading: "No votes here",
    lead: "There is no page at this address.",
    link: "Go to the solver.",
  },
  command: {
    install: "To get it, install Node 20 or later, and run this in a copy of this project's source",
    heading: "Python, C, or anything else",
    about:
      "The `election` command runs the same judge on your own machine, with your own compiler.",
    file: "A C, C++, Python or JavaScript file",
    other: "Any other language",
    needsScript: "Judging in the browser needs JavaScript. The command below does not.",
  },
};

export const commonWords = {
  copied: "Copied ✓",
  copyThis: "Copy this:",
  tryAgain: "Try again",
  openFile: "Open a file",
  dropHere: "Drop the file to open it",
  oneFile: "Drop one file at a time.",
  fileTooLarge: (name: string, limit: number): string =>
    `${name} is over the limit of ${limit} KiB.`,
  notText: (name: string, format: string): string =>
    `${name} is a binary file (${format}), not text. Unpack it, or save it as text or CSV.`,
  unreadable: (name: string): string => `${name} could not be read.`,
  restore: "Restore what you typed",
  line: (line: number): string => `Line ${line}: `,
  subtask: "Subtask",
  rules: [
    "every B is -1",
    "every B is -1 or A",
    "N ≤ 7",
    "N ≤ 20",
    "N ≤ 100",
    "K = N",
    "no further constraint",
  ] as [string, string, string, string, string, string, string],
  hours: timeInWords,
  states: (count: number): string => counted(count, "state"),
  recruitNobody: (votes: string, count: number): string =>
    `Recruit nobody, and win the ${count === 1 ? "vote" : "votes"} of ${votes} alone.`,
  recruitThenWin: (recruits: string, votes: string, count: number, speakers: number): string =>
    `Recruit in ${recruits}, then win the ${count === 1 ? "vote" : "votes"} of ${votes} with ${speakers} speakers.`,
  namedStates: (numbers: string[]): string =>
    `${numbers.length === 1 ? "state" : "states"} ${new Intl.ListFormat("en-GB").format(numbers)}`,
};

export const chartWords = {
  timeline: "Who speaks where and when",
  timelineWith: (count: number): string => `The plan with ${counted(count, "collaborator")}`,
  recruiting: "recruiting",
  winning: "winning a vote",
  candidate: "Rie",
  from: (state: number): string => `from ${state}`,
  state: (state: number): string => `State ${state}`,
  clock: "Hours from the start",
  speakers: "Speakers",
  lanes: "Speakers, by the state they come from",
  gains: GAIN_WORDS as Record<"vote" | "collaborator", string>,
  step: (step: number, steps: number, start: string, end: string): string =>
    `Step ${step} of ${steps}, hour ${start} to ${end}: `,
  speech: (state: number, gain: string, hours: string, speakers: number): string =>
    `state ${state} gives its ${gain} for ${hours}, spoken by ${counted(speakers, "speaker")}.`,
  curve: "Time for each team size",
  sampled: (shown: number, all: number): string => `${shown} of ${all} counts, each exact`,
  collaborators: "Collaborators",
  leastHours: "Least hours",
  leastHoursLog: "Least hours (log scale)",
  best: (count: number): string => `best: ${count}`,
  bestEnds: (hours: string): string => `the best plan ends at ${hours}`,
  withTeam: (count: number, time: string, comparison: string): string =>
    `With ${counted(count, "collaborator")}: ${time}, ${comparison}.`,
  isBest: "the best",
  level: "level with the best, to four decimals",
  slower: (hours: string): string => `${hours} more than the best`,
  noneHelps: " No collaborator can help in this campaign.",
};

export const solveWords = {
  campaign: "Campaign",
  format: "N, then K, then A and B for each state. Write −1 for B if there is no collaborator.",
  solve: "Solve",
  text: "Text",
  table: "Table",
  noRows: "This text does not fall into rows yet. Mend it, or clear it, to use the table.",
  size: (n: number, k: number): string => `${counted(n, "state")}, ${counted(k, "vote")} needed`,
  examples: "Examples",
  sample: (number: number): string => `Sample ${number}`,
  traps: ["Greedy trap", "Precision trap"] as [string, string],
  shape: "Shape",
  shapes: {
    uniform: "Any A and B",
    "b-equals-a": "B equals A",
    "b-near-a": "B just above A",
    "a-falls-b-rises": "Higher B, lower A",
    "tiny-a": "Tiny A, large B",
    "half-none": "Half have no B",
    "all-none": "No state has a B",
    "all-equal": "All states alike",
    ties: "Many ties",
    "two-kinds": "Two kinds of state",
    "greedy-trap": "Breaks the greedy choice",
    "precision-trap": "Breaks six digits",
  },
  notOpened: (reason: string): string => `Nothing was opened: ${reason}.`,
  saveInput: "Save the input",
  waiting: "Waiting for the server…",
  intercepted:
    "Something on this network answered the request before it reached the solver. Your input is kept.",
  randomCase: "Random case",
  sameCase: "The same case: ",
  noSuchCase: (shape: string, subtask: string): string =>
    `The shape “${shape}” cannot be made in subtask ${subtask}.`,

  votesNeeded: "Votes needed, K",
  state: "State",
  columnA: "A: vote",
  columnB: "B: collaborator",
  none: "none",
  addState: "Add a state",
  removeState: (state: number): string => `Remove state ${state}`,
  pasteColumns: "or paste two columns in a cell",
  notPasted: (reason: string): string => `Nothing was pasted: ${reason}.`,
  tooManyRows: (rows: number, most: number): string =>
    `that would make ${rows} states; the most is ${most}`,
  tooManyColumns: "expected two columns, A and B; found more. A whole input goes in the Text view",
  wholeInput:
    "it may start with N and K. A whole input goes in the Text view. If these are all states, put a line “A B” above them",

  result: "Result",
  solving: "Solving…",
  solved: (time: string): string => `Solved: ${time}.`,
  badLink: (reason: string): string =>
    `Nothing was opened, as ${reason}. Ask its sender for the whole link.`,
  stale: "This result is for an earlier input. Solve again to update it.",
  question: "Recruit first, or go straight for the votes?",
  invitation:
    "Solve a campaign to see the least time, the plan behind it, and what any other team size would cost.",
  leastTime: "Least time",
  unit: (hours: number): string => (hours === 1 ? "hour" : "hours"),
  exactly: (fraction: string): string => `exactly ${fraction}`,
  copyLink: "Copy link",
  copyCurl: "Copy as curl",
  copyAnswer: "Copy answer",
  answerLine: "Judge's line",
  fits: "Fits subtasks",
  checkMine: "Check my answer",
  yourOutput: "Your program's output",
  check: "Check",
  verdict: (verdict: string): string => `${verdict}.`,
  difference: (difference: string): string => `Your output is ${describeDifference(difference)}.`,

  pickTeam: "Show the plan with this many collaborators",
  teamRange: (most: number): string => `This campaign has plans with 0 to ${most} collaborators.`,
  backToBest: "Back to the best plan",
  steps: "Step by step",
  stepColumns: { wins: "Wins", speakers: "Speakers", from: "From", to: "To" },
  download: (format: string): string => `Download ${format}`,

  offline: "You are offline.",
  noAnswer: "No answer came from the server. Check your connection.",
  tooMany: "Too many requests from your address.",
  wait: (seconds: number): string => `Wait up to ${counted(seconds, "second")}.`,
  overQuota: "The site has used up today's requests. They start anew at 00:00 UTC.",
  unavailable:
    "The service is unavailable. Its requests for today may be used up; they start anew at 00:00 UTC. Your input is kept.",
  overCpu: "The server ran out of computing time. Another try usually works.",
  refused: (detail: string): string => `Refused: ${detail}.`,
  turnedAway: (status: number): string =>
    `The request was turned away before it reached the solver (error ${status}). Your input is kept.`,
  serverFault: (status: number): string =>
    `The server had a fault (error ${status}). Your input is kept.`,
};

export const judgePageWords = {
  program: "Your program",
  paste: "Paste C++ here, or drop a file on the page.",
  judge: "Judge",
  stop: "Stop",
  example: "Load an example",
  saved: "Your program is saved in this browser.",
  privacy: (megabytes: number): string =>
    `It is never uploaded. The compiler (${megabytes} MB) is downloaded once.`,
  report: "Report",
  question: "How many points, which input, and why?",
  invitation: "No program at hand? The example has the right idea and one slip.",

  stages: {
    downloading: "Downloading the compiler…",
    starting: "Starting the compiler…",
    compiling: "Compiling…",
    scoring: "Running the cases…",
    shrinking: "Shrinking a failing input…",
    explaining: "Looking for the cause…",
  },
  problems: {
    empty: "There is no program yet. Paste one, or load the example.",
    stopped: "Stopped. Your program is kept.",
    unsupported:
      "This browser cannot run the compiler, which needs WebAssembly, Web Workers and DecompressionStream. Use a recent Chrome, Edge, Firefox or Safari, or the command below.",
    outdated: "The site has been updated since this page was opened.",
    reloadKeeps: "It needs a reload, which keeps your program.",
    reloadLoses: "It needs a reload. This browser cannot save your program, so download it first.",
    download: "The compiler could not be downloaded. Check your connection, and try again.",
    broken:
      "The judge stopped working, perhaps for lack of memory. This says nothing of your program. Try again, or use the command below.",
  },
  tooLong: (limit: number): string => `The program is over the limit of ${limit} KiB.`,
  slowCompile: (seconds: number): string =>
    `Compiling was stopped after ${seconds} s. This device may be busy, so try again. If it happens every time, use the command below.`,

  score: "Score",
  scored: (score: number): string => `Judged: ${score} of 100 points.`,
  stale: "This report is for an earlier version of the program.",
  verdict: "Verdict",
  points: "Points",
  slowest: "Slowest",
  waiting: "Waiting",
  passing: "Passing so far",
  mended: "The last failing input passes now.",
  notMended: "The last failing input still fails.",
  failingInput: "Failing input",
  input: "Input",
  yourOutput: "Your output",
  rightOutput: "Right output",
  nothing: "(nothing)",
  standardError: "Standard error",
  compilerSays: "The compiler says",
  goToLine: (line: number): string => `Go to line ${line}`,
  copyInput: "Copy input",
  downloadInput: "Download input",
  copyLink: "Copy link",
  openInSolver: "Open in the solver",
  bestPlan: "The best plan:",

  mayDiffer:
    "This browser differs from a contest machine, so the verdict may not be your program's fault:",
  useCommand: "The command below runs it with your own compiler.",
  differences: {
    long: "In this program `long` has 32 bits here. Write `long long` where you need 64.",
    exceptions: "A `throw` ends the program here, and is never caught.",
    library: "This is Clang with libc++ in WebAssembly, which lacks what the first error names.",
    recursion: "Recursion can go only some thousands of calls deep here.",
    idleLoop:
      "Nothing reads what this endless loop works out. GCC may then leave the loop out, and the program may score more.",
    memory: "A static array counts here in full even if it is never touched, as on some judges.",
  },

  earlier: {
    title: "Earlier programs",
    none: "There are none yet. A program is kept here when you judge it or replace it.",
    limit: (most: number): string =>
      `This browser keeps your newest ${most.toLocaleString("en")} programs.`,
    open: "Open",
    result: (score: number, won: number[]): string =>
      `${score} points${won[0] ? `, ${won[1] ? "subtasks" : "subtask"} ${won.join(", ")}` : ""}`,
    notJudged: "Not judged",
    inEditor: "in the editor",
    lines: (count: number): string => counted(count, "line"),
    compare: "Compare",
    difference: "From this program (-) to the one in the editor (+)",
    save: "Save as a file",
    forget: "Forget",
    forgotten: "The program was taken off the list.",
    bringBack: "Bring it back",
    forgetAll: "Forget all",
    sure: "This removes every program from this browser, in all its tabs.",
    yesForget: "Yes, forget all",
  },
  undo: "Undo",
  redo: "Redo",
  find: "Find",
  download: "Download program",
  forget: "Forget this program",
  forgotten:
    "The program is no longer saved in this browser. Until you leave this page, Undo brings it back.",
  mayBeCleared:
    "A browser may clear what it keeps, as when a private window closes or after a week without a visit. Download what you must not lose.",
  notSaved:
    "This browser's storage is full or blocked, so the program is lost with this tab. Download it to keep it.",
  keys: "Ctrl+Enter judges. Esc, then Tab, leaves the editor.",
  reload: "Reload now",
  reloaded: "The site was updated, so the page was reloaded. Your program is kept: judge it again.",
  /** CodeMirror's own words, by their English. */
  editorPhrases: {} as Record<string, string>,

  gap: (difference: string): string => `Your output is ${describeDifference(difference)}.`,
  help: "What to do:",
  more: "All that we found",
  seconds: (seconds: string): string => `${seconds} s`,
  fixFound: "A fix was found.",
  showFix: "Show the fix",
  change: "The change",
  apply: "Apply and judge",
  searchStopped: "The search for a fix was stopped. Judge again to start it anew.",
  ownPlan: (time: string): string => `Your program's plan: ${time}`,
  ownBill: (time: string): string => `What your program paid for: ${time}`,
  onLine: (line: number): string => ` (line ${line})`,
  breaksRule: "breaks a rule",
  inCommon: "In the cases that were run:",
  seePlot: "The plot below shows how the time grows with N.",
  toLesson: "Read the editorial's step on this",
  growth: {
    title: "How the time grows",
    legend: "Dotted: an estimate",
    states: "N (log scale)",
    seconds: "Seconds (log scale)",
    subtask: "Subtask",
    limit: (seconds: number): string => `Limit: ${seconds} s`,
    readout: (n: number, seconds: string): string => `N = ${n} took ${seconds} s.`,
  },
  bestPlanOf: (time: string): string => `The best plan: ${time}`,

  ownInput: "Run on my input",
  ownInputHelp:
    "Type N, then K, then A and B for each state, or drop a file here. What you print to cerr is shown too.",
  useCerr:
    "Is some of this output only for debugging? Print that to cerr. It is then shown here, and is not taken for the answer. Printing takes time, so take it out before you judge.",
  leftOut: (lines: number): string =>
    `… ${lines.toLocaleString("en")} ${lines === 1 ? "line" : "lines"} left out …`,
  useFailingInput: "Use the failing input",
  run: "Run",
  running: "Running…",
  cancel: "Cancel",
  staleRun: "This run is of an earlier program or input.",
};
