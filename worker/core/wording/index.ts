// Core looks its wording up here alone, so that a translated page can be built with its own.
export { faultWords } from "./faults.ts";
export { hintWords } from "./hints.ts";
export { verdictWords } from "./verdicts.ts";
