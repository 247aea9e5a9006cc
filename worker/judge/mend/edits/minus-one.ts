import {
  ancestorsOf,
  baseOf,
  descendantsOf,
  holds,
  isBinary,
  isCallOf,
  isEntry,
  isLoop,
  isStream,
  READER,
  writes,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, hasCause, pointedIf } from "../edit.ts";
import { inserted } from "../layout.ts";

/** The test for a B of -1, where B is read. */
export const minusOne: Editor = {
  at: ["expression_statement"],
  *propose(node, program) {
    const isReading = descendantsOf(node).some(
      (inner) => (isStream(inner) && isBinary(inner, ">>")) || isCallOf(inner, READER),
    );
    const last =
      isReading &&
      ancestorsOf(node).some(isLoop) &&
      program.usesIn(node).findLast((use) => writes(use) && holds(node, use.node));
    if (!last) return;
    const b =
      ancestorsOf(last.node).findLast((outer) => isEntry(outer) && baseOf(outer) === last.node) ??
      last.node;
    const isTested = program.functions.some(({ text }) => /[=!]=\s*-1|<\s*0\b/.test(text));
    const test = inserted(program, "after", node, `if (${b.text} == -1) ${b.text} = 1e9;`);
    yield pointedIf(
      hasCause(program, "minus-one") && !isTested,
      edit("missing-condition", isTested ? "remote" : "common", test),
    );
  },
};
