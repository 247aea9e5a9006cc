import { is, isIdle } from "../cpp/syntax/index.ts";
import { bottleneckOf } from "../explain/growth/bottleneck.ts";
import { DEEPEST, traceOf } from "../instrument/tracer.ts";
import type { Bottleneck } from "../report.ts";
import { bottleneckWords } from "../wording/index.ts";
import { nameOfRecursion, placed, type Scene } from "./scene.ts";
import { placeTime } from "./time.ts";

/** A loop up to any of the task's limits takes fewer turns. */
const MANY_TURNS = 2100;

/** Names the loop or the recursion that a program never leaves. */
export async function placeHang(scene: Scene, known: Bottleneck): Promise<Bottleneck> {
  const { syntax, finding, seconds } = scene;
  const { loops, recursion, mishap } = await traceOf(scene, finding.input, {
    seconds,
    isHang: true,
  });
  if (recursion && (recursion.depth >= DEEPEST || mishap?.verdict === "crash")) {
    const { line } = recursion.region.node;
    return placed(
      known,
      "recursion",
      line,
      bottleneckWords.neverReturns(nameOfRecursion(recursion.region, syntax), line),
    );
  }
  const [before, last] = loops;
  if (!last) return known;
  const { node } = last.region;
  // Twice the steps have brought about twice the turns, so it is still the same run of that loop.
  const isStuck =
    before.region === last.region && last.turns > 1.5 * before.turns && last.turns > MANY_TURNS;
  if (isStuck)
    return placed(
      { ...known, ...(isIdle(node, syntax) && { isIdle: true }) },
      "loop",
      node.line,
      bottleneckWords.stuck(node.line),
    );
  if (
    last.turns > MANY_TURNS ||
    is(node, "while_statement", "do_statement") ||
    syntax.code.some(({ text }) => text === "goto")
  )
    return known;
  // Counted loops that each end soon: the work is great, and does not depend on N.
  return placeTime(
    scene,
    bottleneckOf("time", { what: bottleneckWords.slowAtAnySize }, { limit: seconds }),
  );
}
