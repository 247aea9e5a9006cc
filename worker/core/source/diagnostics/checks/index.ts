// Written by the build.
export * from "./character.ts";
export * from "./comment.ts";
export * from "./compile-error.ts";
export * from "./encoding.ts";
export * from "./format.ts";
export * from "./freopen.ts";
export * from "./no-return.ts";
export * from "./no-value.ts";
export * from "./prompt.ts";
export * from "./stand-in.ts";
export * from "./test-count.ts";
