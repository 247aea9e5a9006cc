// The build of each language puts that language's file in this one's place.
export * from "./en.ts";
