import type * as english from "./en.ts";

/**
 * All that a language's file must export. The file's name is the language's path on the site.
 * Its parts are exported apart so that a page loads only those that it uses.
 */
export type Language = Omit<typeof english, "default">;
