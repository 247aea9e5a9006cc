// Written by the build.
export * from "./character.ts";
export * from "./comment.ts";
export * from "./compile-error.ts";
export * from "./encoding.ts";
export * from "./format.ts";
export * from "./freopen.ts";
export * from "./header.ts";
export * from "./memset.ts";
export * from "./mixed-streams.ts";
export * from "./name-taken.ts";
export * from "./no-main.ts";
export * from "./no-return.ts";
export * from "./no-value.ts";
export * from "./prompt.ts";
export * from "./stand-in.ts";
export * from "./test-count.ts";
export * from "./undefined.ts";
