// Written by the build.
export * from "./counted-twice.ts";
export * from "./digits.ts";
export * from "./early-vote.ts";
export * from "./greedy.ts";
export * from "./infinity.ts";
export * from "./integer-division.ts";
export * from "./minus-one.ts";
export * from "./other-task.ts";
export * from "./sort-key.ts";
export * from "./split-team.ts";
export * from "./team-size.ts";
