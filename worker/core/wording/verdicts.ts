export const verdictWords = {
  accepted: "Accepted",
  "wrong-answer": "Wrong answer",
  "format-error": "Format error",
  crash: "Crash",
  "time-out": "Time-out",
  memory: "Over the memory limit",
  flood: "Flood of output",
  "compile-error": "Compile error",
};
