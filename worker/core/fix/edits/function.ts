import { atEach, edit, put, standard, wide } from "../edit.ts";
import { loopArguments, type Variable } from "../syntax/scope.ts";
import { argumentsOf, calleeOf, grouped } from "../syntax/tree.ts";

const LOOK_ALIKES = [
  ["min", "max"],
  ["fmin", "fmax"],
  ["min_element", "max_element"],
  ["lower_bound", "upper_bound"],
  ["front", "back"],
  ["pop_front", "pop_back"],
  ["push_front", "push_back"],
  ["resize", "assign"],
  ["reserve", "resize"],
  ["reverse", "sort"],
  ["greater", "less"],
];

export const libraryFunction = atEach("call_expression", function* (node, program) {
  const name = calleeOf(node);
  if (!name) return;
  const opposite = name.text.replace(
    /m(in|ax)/i,
    (found, end) => found[0] + { in: "ax", ax: "in", IN: "AX", AX: "IN" }[end as "in"],
  );
  const own = program.variableOf(name)?.role === "function" || program.macros.has(name.text);
  const others = own ? [] : LOOK_ALIKES.filter((pair) => pair.includes(name.text)).flat();
  if (own && new RegExp(`\\b${opposite}\\b`).test(program.text)) others.push(opposite);
  for (const other of others.filter((other) => other !== name.text)) {
    const arity = argumentsOf(node).length;
    const isSound = {
      assign: arity === 2,
      reserve: false,
      reverse: false,
      push_front: /deque|list/.test(program.text),
      pop_front: /deque|list/.test(program.text),
    }[other];
    if (isSound ?? true) yield wide(edit("function", 1.8, put(name, other)));
  }
  const [only, second] = argumentsOf(node);
  if (/^(?:floor|ceil|round|abs)$/.test(name.text) && only && !second)
    yield wide(edit("function", 2, put(node, grouped(only))));
  if (own && opposite !== name.text && second && /max/i.test(name.text) && others.length === 0) {
    yield wide(
      edit(
        "function",
        2,
        put(
          node,
          `${only.text} = ${standard(program, "min<double>")}(${only.text}, ${second.text})`,
        ),
      ),
    );
  }
});

/** Another of the program's functions that takes as many arguments, such as another comparison. */
export const ownFunction = atEach("identifier", function* (node, program) {
  const own = program.variableOf(node);
  if (own?.role !== "function" || own.node === node) return;
  const signatureOf = ({ declaration }: Variable): string =>
    /\(([^)]*)\)/.exec(`${declaration?.text}`)?.[1].replace(/\w+\s*(?=,|$)|\s/g, "") ?? "";
  for (const other of program.visibleAt(node.start)) {
    const isTwin =
      other !== own &&
      other.role === "function" &&
      other.name !== "main" &&
      other.type.base === own.type.base;
    if (isTwin && signatureOf(other) === signatureOf(own))
      yield wide(edit("function", 2.5, put(node, other.name)));
  }
});

export const loopMacro = atEach("if_statement", function* (node, { macros }) {
  const count = loopArguments(node)?.length;
  const [name = ""] = /^\w+/.exec(node.text) ?? [];
  for (const other of count ? macros.values() : []) {
    const fits = other.parameters?.length === count || other.parameters?.length === 0;
    if (!other.isLoop || other.name === name || !fits) continue;
    yield edit("bound", 2.3, put({ start: node.start, end: node.start + name.length }, other.name));
  }
});

export const jump = atEach("break_statement continue_statement", function* (node) {
  yield edit("operator", 1.8, put(node, node.type === "break_statement" ? "continue;" : "break;"));
});
