// Core looks its wording up here alone, so that a translated page can be built with its own.
export { billWords } from "./bill.ts";
export { bottleneckWords } from "./bottleneck.ts";
export { diagnosticWords } from "./diagnostics.ts";
export { faultWords } from "./faults.ts";
export { fixWords } from "./fixes.ts";
export { hintWords } from "./hints.ts";
export { judgeWords } from "./judging.ts";
export { verdictWords } from "./verdicts.ts";
