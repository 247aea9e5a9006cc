// For those who show a report.
import type { Note, Report } from "../report.ts";

/** Whether the report says nothing of the program, which may well be right. */
export const isUnjudged = ({ advice }: Report): boolean =>
  advice?.code === "old-compiler" || advice?.code === "stand-in";

/** Whether a note tells how far the advice beside it can be trusted. */
export const qualifies = ({ code, isCutShort = false }: Note): boolean =>
  isCutShort || ["no-lines", "fix-not-sought", "stretched-limit", "old-compiler"].includes(code);
