// For those who show a report, or apply its fix.
export { isUnjudged, qualifies } from "./advice/reading.ts";
export { errorsIn } from "./cpp/messages/complaints.ts";
export { narrowed, type SourceText, type Splice } from "./cpp/text.ts";
export { termOf } from "./explain/bill/message.ts";
export { stepsOfBill } from "./explain/bill/plan.ts";
export { hoursOfItem } from "./explain/bill/sums.ts";
export { spliceOf, splicesOf } from "./mend/hunks.ts";
export {
  failedSamples,
  isWorthReading,
  statesOf,
  traitsWorthShowing,
  withNote,
  wonIn,
} from "./report.ts";
