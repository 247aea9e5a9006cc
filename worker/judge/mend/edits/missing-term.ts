import {
  countsAt,
  is,
  isBinary,
  isIndex,
  isInLoopHead,
  loopArguments,
  statementOf,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** `k` for `k - i`, `dp[0]` for `dp[m]`, and a loop that starts at 0 and not at an outer counter. */
export const missingTerm: Editor = {
  at: ["identifier", "number_literal"],
  keepsType: true,
  *propose(node, program) {
    const { parent, field } = node;
    const counts = countsAt(node.start, program);
    const counters = counts
      .filter(
        ({ role, declaration }) => role !== "plain" && declaration?.parent !== statementOf(node),
      )
      .map(({ name }) => name);
    const isNamed = is(node, "identifier");
    if (isIndex(node))
      for (const index of isNamed ? ["0"] : counts.slice(-8).map(({ name }) => name))
        yield edit("index", "remote", put(node, index));
    const isStart =
      isInLoopHead(node) &&
      (field === "value" || loopArguments(statementOf(node))?.slice(1, -1).includes(node));
    const starts = isNamed ? ["0", "1"] : counters.flatMap((name) => [name, `${name} + 1`]);
    for (const start of isStart ? starts : []) yield edit("bound", "rare", put(node, start));

    const own = program.variableOf(node);
    const isLimit = isInLoopHead(node)
      ? field !== "left"
      : isBinary(parent, "+", "<", "<=", "==", ">=") || isIndex(node);
    const bindsTighter = isBinary(parent, "*", "/") || (field === "right" && isBinary(parent, "-"));
    if (
      !own ||
      !counts.includes(own) ||
      own.role === "counter" ||
      !isLimit ||
      bindsTighter ||
      !program.isValue(node)
    )
      return;
    for (const name of counters.filter((other) => other !== own.name))
      yield edit(
        isInLoopHead(node) ? "bound" : "operator",
        "remote",
        put(node, `${node.text} - ${name}`),
      );
  },
};
