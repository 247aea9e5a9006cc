// The package's entry: the task, and the judge.
export * from "./core/index.ts";
export * from "./judge/index.ts";
