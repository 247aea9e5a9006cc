import { callsOf, reopeningsIn } from "../../cpp/adaptations.ts";
import { unfolded } from "../../cpp/macros.ts";
import {
  argumentsOf,
  holds,
  is,
  isCallOf,
  isLoop,
  type Node,
  within,
  writes,
} from "../../cpp/syntax/index.ts";
import { tokensOf } from "../../cpp/tokens.ts";
import type { DiagnosticCode } from "../../report.ts";
import { diagnosed, type Editor, pointed, put } from "../edit.ts";
import { removed } from "../layout.ts";

const ONLY_WORDS =
  /^(?:std::)?(?:cout(?:\s*<<\s*(?:"[^"]*"|(?:std::)?(?:endl|flush)))+|(?:printf|puts)\s*\("[^"]*"\))\s*;$/;

/** What a diagnostic shows not to belong: a freopen, a prompt, a number of tests, unsynchronised streams. */
export const leftover: Editor = {
  *propose(root, program) {
    const statements = within(root, "expression_statement", "declaration");
    const on = (code: DiagnosticCode): Node[] =>
      statements.filter(({ line }) => diagnosed(program, code).some((each) => each.line === line));
    const calls = diagnosed(program, "freopen")[0] ? reopeningsIn(program.code) : [];
    yield pointed(
      "extra-statement",
      ...statements.filter((node) => calls.some((call) => holds(node, call))).map(removed),
    );
    yield pointed(
      "extra-statement",
      ...on("prompt")
        .filter(({ text }) => ONLY_WORDS.test(program.plainly(text)))
        .map(removed),
    );
    for (const node of on("mixed-streams")) {
      const call = within(node, "call_expression").find((each) =>
        isCallOf(each, /^sync_with_stdio$/),
      );
      if (call)
        yield pointed(
          "extra-statement",
          node.children[0] === call ? removed(node) : put(argumentsOf(call)[0], "true"),
        );
    }
    const mix =
      diagnosed(program, "mixed-streams")[0] && unfolded(tokensOf(program.text), program.text);
    for (const { operands } of mix ? callsOf("sync_with_stdio", mix) : [])
      if (operands[0]?.directive) yield pointed("extra-statement", put(operands[0], "true"));
    for (const node of on("test-count")) {
      const [{ name }] = diagnosed(program, "test-count");
      const value = program.variables.find(
        (each) => each.name === name && each.declaration === node,
      )?.value;
      if (value && is(value, "call_expression")) yield pointed("extra-statement", put(value, "1"));
      else if (
        !is(node, "declaration") &&
        !isLoop(node.parent) &&
        program.usesIn(node).some((use) => use.variable.name === name && writes(use))
      )
        yield pointed("extra-statement", put(node, `${name} = 1;`));
    }
  },
};
