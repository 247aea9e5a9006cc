import { holds, type Node, type Syntax, sizesIn, statementOf } from "../cpp/syntax/index.ts";
import { TINY } from "../explain/growth/bottleneck.ts";
import { crashOn } from "../instrument/witness.ts";
import { type Finding, statesOf } from "../report.ts";
import type { Crash } from "../run.ts";
import type { Scene } from "./scene.ts";

/** Without optimisation, a program takes about so many times as long to get there. */
const SLOWDOWN = 4;

/** A table for N states often has an entry or two more. */
const isOutgrown = (size: number, finding: Finding): boolean => size <= statesOf(finding) + 2;

export const mayHaveOutgrown = ({ syntax, finding }: Scene): boolean =>
  statesOf(finding) > TINY &&
  sizesIn(syntax).some(({ value }) => value > TINY && isOutgrown(value, finding));

/** How a failed check of an index ends a program differs between toolchains. */
const isBadIndex = ({ kind }: Crash): boolean => ["bad-access", "abort", "other"].includes(kind);

/** The line of a crash, and the table that it has outgrown. */
export async function placeCrash(scene: Scene): Promise<Pick<Finding, "line" | "outgrown">> {
  const { finding, syntax, seconds } = scene;
  const seen = await crashOn(scene, finding.input, SLOWDOWN * seconds);
  if (!seen) return {};
  const { statement, crash } = seen;
  // A check may stop the program earlier, at a stray read that did it no harm.
  const isSame =
    finding.crash &&
    (isBadIndex(finding.crash) ? isBadIndex(crash) : finding.crash.kind === crash.kind);
  const outgrown =
    isBadIndex(crash) && mayHaveOutgrown(scene) ? tableIn(statement, finding, syntax) : undefined;
  return { ...(isSame && { line: statement.line }), ...(outgrown && { outgrown }) };
}

function tableIn(statement: Node, finding: Finding, syntax: Syntax): Finding["outgrown"] {
  return syntax
    .usesIn(statement)
    .filter(({ node }) => holds(statement, node) && statementOf(node) === statement)
    .flatMap(({ variable }) =>
      sizesIn({ ...syntax, variables: [variable] })
        .filter(({ value }) => value > TINY && isOutgrown(value, finding))
        .map(({ value }) => ({
          name: variable.name,
          line: Number(variable.node?.line),
          size: value,
        })),
    )
    .at(0);
}
