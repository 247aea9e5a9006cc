import { TASK_LIMITS } from "../../core/campaign/limits.ts";
import {
  ancestorsOf,
  bracketsOf,
  calleeOf,
  constantValue,
  functionOf,
  holds,
  isLoop,
  megabytesOf,
  type Node,
  nameOfFunction,
  recursionsIn,
  type Syntax,
  type Variable,
  variableLengthArraysIn,
  writes,
} from "../cpp/syntax/index.ts";
import { bottleneckOf } from "../explain/growth/bottleneck.ts";
import { isContainer } from "../instrument/regions.ts";
import { DEEPEST, traceOf } from "../instrument/tracer.ts";
import type { Bottleneck } from "../report.ts";
import { DEFAULT_MEGABYTES } from "../run.ts";
import { bottleneckWords, judgeWords } from "../wording/index.ts";
import { nameOfRecursion, placed, type Scene } from "./scene.ts";

/** One array or container is to blame if it holds this much of all. */
const LEAST_PART = 0.45;

const isLocal = ({ declaration }: Variable): boolean =>
  !!declaration &&
  !!functionOf(declaration) &&
  !/\bstatic\b/.test(declaration.text.split(/[[=({]/)[0]);

/** The largest of the arrays of fixed size, if those of its kind are together over the limit. */
function largestArray(
  syntax: Syntax,
  megabytes: number,
  isWanted: (variable: Variable) => boolean,
) {
  const sizes = syntax.variables
    .filter(
      (variable) =>
        variable.role === "plain" &&
        isWanted(variable) &&
        syntax.code.filter(({ text }) => text === variable.name).length > 1,
    )
    .filter(
      (variable) =>
        !functionOf(variable.node ?? syntax.root) ||
        syntax.functions.some((each) => holds(each, variable.node as Node)),
    )
    .map((variable) => ({ variable, megabytes: megabytesOf(variable, syntax) || 0 }))
    .sort((x, y) => y.megabytes - x.megabytes);
  const total = sizes.reduce((sum, size) => sum + size.megabytes, 0);
  return total > megabytes && sizes[0].megabytes >= LEAST_PART * total
    ? { ...sizes[0], total }
    : undefined;
}

/** A table that four nested loops fill has a count too many. With three, one table can serve every team. */
function lessonOn(table: Variable, { usesOf, sites }: Syntax): Bottleneck["lesson"] {
  const loopsAround = (node: Node): number => ancestorsOf(node).filter(isLoop).length;
  const depths = usesOf(table).map(({ node }) => {
    const name = nameOfFunction(functionOf(node) ?? node);
    const calls = sites.filter((site) => calleeOf(site)?.text === name);
    return loopsAround(node) + Math.max(0, ...calls.map(loopsAround));
  });
  const deepest = Math.max(0, ...depths);
  return table.type.depth < 3 || deepest < 3 ? null : deepest > 3 ? "factor" : "cubic";
}

/** A table that would fit, if those of its sizes that are far above the largest N were cut down to it. */
function oversizeOf(
  table: Variable,
  megabytes: number,
  limit: number,
  syntax: Syntax,
): Pick<Bottleneck, "oversize"> {
  const sizes = bracketsOf(table).map((node) => constantValue(node, syntax));
  const large = sizes.filter((size) => size > 2 * TASK_LIMITS.states);
  const left = large.reduce((part, size) => (part * TASK_LIMITS.states) / size, megabytes);
  return large[0] && left < limit / 2 ? { oversize: Math.max(...large) } : {};
}

/** Names the array, the container or the recursion that is too large. A crash may have none. */
export async function placeMemory(
  scene: Scene,
  seen: Bottleneck | null,
): Promise<Bottleneck | null> {
  const { build, syntax, finding, seconds } = scene;
  const limit = build.made.toolchain.megabytes ?? DEFAULT_MEGABYTES;
  const words = bottleneckWords;
  const known = seen ?? bottleneckOf("memory", { what: words.outOfStack });
  const asArray = ({
    variable,
    megabytes,
    total = megabytes,
  }: {
    variable: Variable;
    megabytes: number;
    total?: number;
  }): Bottleneck => {
    const { line } = variable.node as Node;
    const array = words.array(variable.name, isLocal(variable), line, Math.round(megabytes), limit);
    return placed(
      {
        ...known,
        lesson: lessonOn(variable, syntax),
        ...oversizeOf(variable, megabytes, limit, syntax),
      },
      "array",
      line,
      judgeWords.joined([
        array,
        megabytes <= limit && total > limit ? words.withOthers(Math.round(total)) : "",
      ]),
    );
  };
  const isCrash = finding.verdict === "crash";
  const local = largestArray(syntax, limit, isLocal);
  if (local && (local.megabytes > limit || !isCrash)) return asArray(local);

  const mayShow =
    !isCrash ||
    recursionsIn(syntax)[0] ||
    variableLengthArraysIn(syntax)[0] ||
    finding.errors.includes("bad_alloc");
  const trace =
    build.run && mayShow
      ? await traceOf(scene, finding.input, { seconds: 3 * seconds, isHang: false })
      : undefined;
  const { recursion, heap, array, mishap, stack = limit } = trace ?? {};
  if (
    recursion &&
    (recursion.depth >= DEEPEST ||
      recursion.megabytes >= Math.min(limit / 4, stack / 2) ||
      mishap?.crash?.kind === "stack")
  ) {
    const { line } = recursion.region.node;
    return placed(
      known,
      "recursion",
      line,
      words.tooDeep(nameOfRecursion(recursion.region, syntax), line, recursion.depth),
    );
  }
  if (array && array.megabytes >= (isCrash ? 0.98 : LEAST_PART) * limit) return asArray(array);
  if (heap && heap.total >= (isCrash ? 1 : 0.5) * limit) {
    const node = heap.region?.node;
    if (!node || heap.region?.kind !== "statement" || heap.megabytes < LEAST_PART * heap.total)
      return seen;
    const held = syntax
      .usesIn(node)
      .filter(
        (use) =>
          holds(node, use.node) && (isContainer(use.variable) || use.variable.type.depth > 0),
      );
    const variable =
      syntax.variables.find(
        ({ declaration }) => declaration === node && !held.some(({ access }) => access === "lend"),
      ) ?? (held.find(writes) ?? held[0])?.variable;
    const line = variable?.node?.line ?? node.line;
    const tooLarge = seen ?? bottleneckOf("memory", { what: words.tooLarge(false) });
    const isFixedSize =
      variable?.declaration === node &&
      syntax
        .usesIn(node)
        .every((use) => use.variable === variable || use.variable.role === "constant");
    return placed(
      { ...tooLarge, ...(isFixedSize && { isFixedSize }) },
      "container",
      line,
      words.container(variable?.name, line, node.line, heap.megabytes, limit),
    );
  }
  const fixed = isCrash ? local : largestArray(syntax, limit, (variable) => !isLocal(variable));
  return fixed ? asArray(fixed) : seen;
}
