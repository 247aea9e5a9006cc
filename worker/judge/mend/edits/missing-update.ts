import { ancestorsOf, is, isAlike, isLoop, isWhole, writes } from "../../cpp/syntax/index.ts";
import { type Editor, lacking, type Proposal } from "../edit.ts";
import { inserted, standard } from "../layout.ts";

/** A count that is never stepped, and a table that is never handed over to the next round. */
export const missingUpdate: Editor = {
  *propose(_, program) {
    for (const statement of program.sites.filter(
      (node) => isLoop(node) || is(node, "expression_statement"),
    )) {
      const loop = ancestorsOf(statement).find(isLoop);
      const used = new Set(loop ? program.usesIn(loop).map(({ variable }) => variable) : []);
      const named = program
        .visibleAt(statement.start)
        .filter((variable) => used.has(variable) && variable.role === "plain");
      const after = (name: string, code: string): Proposal =>
        lacking("update", name, "rare", inserted(program, "after", statement, code));
      for (const [index, variable] of named.entries()) {
        const { name, type, value, start } = variable;
        const isStill =
          isWhole(type) &&
          value &&
          start < Number(loop?.start) &&
          program.usesOf(variable).filter(writes).length <= 1;
        if (isStill && !isLoop(statement))
          yield* ["++", "--"].map((sign) => after(name, `${name}${sign};`));
        const isTable = isLoop(statement) && type.depth > 0 && type.base === "real";
        for (const next of isTable ? named.slice(index + 1) : [])
          if (isAlike(type, next.type))
            yield after(name, `${standard(program, "swap")}(${name}, ${next.name});`);
        const isDrained =
          /^(?:priority_)?queue<|^stack</.test(type.base) &&
          /\.(?:top|front)\(/.test(statement.text);
        if (isDrained && !isLoop(statement)) yield after(name, `${name}.pop();`);
      }
    }
  },
};
