// Runs the program with checks on its indices, and tells in which statement it stops.
import { descendantsOf, is, isLoop, isStatement, type Node } from "../cpp/syntax/index.ts";
import type { Crash } from "../run.ts";
import { harnessOf } from "./harness.ts";
import { isConstexpr } from "./hosts.ts";
import { listenerTo } from "./listener.ts";
import { PLACE, WITNESS } from "./probes/index.ts";
import { type Region, withRegions } from "./regions.ts";
import type { Specimen } from "./specimen.ts";

export async function crashOn(
  specimen: Specimen,
  input: string,
  seconds: number,
): Promise<{ statement: Node; crash: Crash } | undefined> {
  const { syntax } = specimen;
  const isDeclaring = ({ text }: Node): boolean =>
    !!syntax.macros.get(/^\w*/.exec(text)?.[0] ?? "")?.isDeclaration;
  const regions = syntax.functions
    .filter((each) => !isConstexpr(each))
    .flatMap((each) => descendantsOf(each))
    .filter(
      (node) =>
        isStatement(node) &&
        !is(node, "compound_statement", "case_statement") &&
        node.field !== "initializer" &&
        !is(node.parent, "condition_clause", "case_statement") &&
        !isDeclaring(node),
    )
    .map((node): Region => ({ node, kind: isLoop(node) ? "loop" : "statement" }));
  const text = withRegions(syntax, regions);
  const listen = await listenerTo(specimen, harnessOf(PLACE + WITNESS), text, { draft: "checked" });
  const { words, mishap } = await listen(input, seconds);
  const statement = regions[Number(words.at(-1)?.[1]) - 1]?.node;
  return statement && mishap?.crash && { statement, crash: mishap.crash };
}
