import {
  argumentsOf,
  calleeOf,
  isCallOf,
  meaningOf,
  type Variable,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";
import { standard } from "../layout.ts";

/** A library function, and the one that it may have been meant as. */
// biome-ignore format: pairs
const MEANT: Record<string, string> = {
  lower_bound: "upper_bound", upper_bound: "lower_bound", front: "back", back: "front",
  pop_front: "pop_back", pop_back: "pop_front", push_front: "push_back", push_back: "push_front",
  resize: "assign", assign: "resize", reserve: "resize", reverse: "sort", greater: "less", less: "greater",
};

/** One function for a look-alike: the library's, or another of the program's with the same parameters. */
export const otherFunction: Editor = {
  at: ["call_expression", "identifier"],
  *propose(node, program) {
    const own = program.variableOf(node);
    const signatureOf = ({ declaration, type }: Variable): string =>
      `${type.base} ${/\(([^)]*)\)/.exec(declaration?.text ?? "")?.[1].replace(/\w+\s*(?=,|$)|\s/g, "")}`;
    for (const other of own?.role === "function" && own.node !== node
      ? program.visibleAt(node.start)
      : []) {
      if (
        other.role === "function" &&
        other.name !== "main" &&
        signatureOf(other) === signatureOf(own as Variable)
      )
        yield edit("function", "rare", put(node, other.name));
    }

    const name = calleeOf(node);
    if (!name) return;
    const [first, second] = argumentsOf(node);
    const meaning = meaningOf(name);
    const opposite = meaning.replace(
      /(m)(in|ax)/i,
      (_, m, end) => m + { in: "ax", ax: "in", IN: "AX", AX: "IN" }[end as "in"],
    );
    const isOwn = program.variableOf(name)?.role === "function" || program.macros.has(name.text);
    const helpers = [...program.macros.keys(), ...program.variables.map((each) => each.name)];
    const helper = helpers.find((each) => each !== name.text && program.plainly(each) === opposite);
    const other = isOwn
      ? (helper ?? name.text)
      : Object.hasOwn(MEANT, meaning)
        ? MEANT[meaning]
        : opposite;
    const isThere = isOwn ? helper : !other.endsWith("_front") || /deque|list</.test(program.text);
    if (isThere && (other !== "assign" || second) && other !== "main")
      yield edit("function", "common", put(name, other));
    else if (second && isCallOf(node, /^c\w*max$/i))
      yield edit(
        "function",
        "common",
        put(
          node,
          `${first.text} = ${standard(program, "min<double>")}(${first.text}, ${second.text})`,
        ),
      );
  },
};
