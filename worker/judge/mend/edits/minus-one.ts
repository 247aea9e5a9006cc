import {
  ancestorsOf,
  baseOf,
  descendantsOf,
  holds,
  is,
  isBinary,
  isCallOf,
  isEntry,
  isLoop,
  isStream,
  type Node,
  READER,
  writes,
} from "../../cpp/syntax/index.ts";
import type { Change } from "../../instrument/switch.ts";
import { type Editor, hasCause, lacking, pointedIf } from "../edit.ts";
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
    const after = (statement: Node): Change =>
      inserted(program, "after", statement, `if (${b.text} == -1) ${b.text} = 1e9;`);
    const grade = isTested ? "remote" : "common";
    yield pointedIf(
      hasCause(program, "minus-one") && !isTested,
      lacking("minusOne", b.text, grade, after(node)),
    );
    // The rest of the loop's body may still want to see the -1.
    const end = is(node.parent, "compound_statement") && node.parent?.children.at(-1);
    if (end && end !== node && isTested) yield lacking("minusOne", b.text, "rare", after(end));
  },
};
