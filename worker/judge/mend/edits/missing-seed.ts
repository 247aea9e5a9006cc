import {
  countsAt,
  fillsWithInfinity,
  seeds,
  sizesRead,
  statementsIn,
} from "../../cpp/syntax/index.ts";
import { type Editor, lacking } from "../edit.ts";
import { inserted } from "../layout.ts";

/** `dp[0] = 0`, straight after the table is filled. */
export const missingSeed: Editor = {
  *propose(_, program) {
    const statements = statementsIn(program);
    const sizes = sizesRead(program);
    for (const statement of statements) {
      for (const table of program.visibleAt(statement.end)) {
        const {
          name,
          type: { base, depth },
        } = table;
        if (
          depth === 0 ||
          depth > 3 ||
          !/^(?:whole|real)$/.test(base) ||
          !fillsWithInfinity(statement, table, program)
        )
          continue;
        const grade = statements.some((other) => seeds(other, table, program)) ? "rare" : "likely";
        const counts = countsAt(statement.end, program).filter((count) => sizes.includes(count));
        for (const row of [
          "0",
          "1",
          ...counts.flatMap((count) => [count.name, `${count.name} + 1`]),
        ]) {
          for (const rest of ["[0]", "[1]"])
            yield lacking(
              "seed",
              name,
              grade,
              inserted(
                program,
                "after",
                statement,
                `${name}[${row}]${rest.repeat(depth - 1)} = 0;`,
              ),
            );
        }
      }
    }
  },
};
