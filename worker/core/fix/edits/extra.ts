import { atEach, bodyOf, type Editor, edit, put, removed, wide } from "../edit.ts";
import { loopArguments } from "../syntax/scope.ts";
import { isBinary, part } from "../syntax/tree.ts";

const PRINTS = /^(?:std::)?(?:cout\s*<<|printf\b|puts\b)/;

/** Debugging output that was left in, and other statements that do not belong. */
export const extraStatement: Editor = function* ({ sites, finding }) {
  const statements = sites.filter(
    ({ type, children }) =>
      /^(?:expression|break|continue|return|if)_statement$/.test(type) &&
      (children[0] || type !== "expression_statement"),
  );
  const prints = statements.filter(({ text }) => PRINTS.test(text));
  const isChatty = finding?.verdict === "format-error" || finding?.verdict === "flood";
  for (const statement of statements) {
    const isValued =
      statement.type === "return_statement" && statement.parent?.children.at(-1) === statement;
    const declares =
      statement.type === "if_statement" &&
      (loopArguments(statement) || part(statement, "alternative"));
    if (isValued || declares) continue;
    yield edit(
      "extra-statement",
      isChatty && prints.includes(statement) ? 0.5 : 4.6,
      removed(statement),
    );
  }
  for (const answer of isChatty && prints.length > 2 ? prints.slice(-3) : []) {
    yield edit("extra-statement", 1, ...prints.filter((other) => other !== answer).map(removed));
  }
};

export const extraCondition = atEach("binary_expression if_statement", function* (node) {
  if (isBinary(node, "&&", "||")) {
    for (const kept of node.children) yield wide(edit("comparison", 4, put(node, kept.text)));
  }
  const [body, otherwise] = [bodyOf(node), part(node, "alternative")];
  if (node.type !== "if_statement" || loopArguments(node) || !body) return;
  if (!otherwise) yield edit("extra-statement", 4.4, put(node, body.text));
  // Two things that may both be needed.
  else if (node.parent?.type === "compound_statement") {
    yield edit(
      "extra-statement",
      3.4,
      put({ start: otherwise.start, end: otherwise.children[0].start }, ""),
    );
  }
});

/** `for (…);` */
export const straySemicolon = atEach("expression_statement", function* (node) {
  const next = node.parent?.parent?.children[node.parent.parent.children.indexOf(node.parent) + 1];
  if (node.text !== ";" || !node.parent || !next || bodyOf(node.parent) !== node) return;
  yield edit(
    "syntax",
    0.7,
    put(
      { start: node.start, end: next.end },
      node.parent.parent?.text.slice(
        node.end - node.parent.parent.start,
        next.end - node.parent.parent.start,
      ) ?? "",
    ),
  );
});
