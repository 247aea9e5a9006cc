// The judge looks its wording up here alone, so that a translated page can be built with its own.
export { verdictWords } from "../../core/wording/index.ts";
export { adviceWords } from "./advice.ts";
export { billWords } from "./bill.ts";
export { bottleneckWords } from "./bottleneck.ts";
export { checkpointWords } from "./checkpoints.ts";
export { diagnosticWords } from "./diagnostics.ts";
export { fixWords } from "./fixes.ts";
export { judgeWords } from "./judging.ts";
export { learnWords } from "./lessons.ts";
