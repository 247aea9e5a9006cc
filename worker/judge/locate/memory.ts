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
import { DEEPEST, type Trace, traceOf } from "../instrument/tracer.ts";
import type { Bottleneck } from "../report.ts";
import { DEFAULT_MEGABYTES } from "../run.ts";
import { judgeWords, bottleneckWords as words } from "../wording/index.ts";
import { nameOfRecursion, placed, type Scene } from "./scene.ts";

/** One array or container is to blame if it holds this much of all. */
const LEAST_PART = 0.45;
/** A recursion is to blame if its frames fill this much of the limit, or of a smaller stack. */
const RECURSION_PART = { ofLimit: 0.25, ofStack: 0.5 };
/**
 * How much of the limit each must take. A program that met the limit had other memory too; one
 * that crashed has no verdict to show that memory was at fault, so it must take all.
 */
const PART_AT_LIMIT = { array: LEAST_PART, heap: 0.5 };
const PART_AT_CRASH = { array: 0.98, heap: 1 };
/** A traced run is slower, by about this much. */
const TRACE_PATIENCE = 3;

interface SizedArray {
  variable: Variable;
  megabytes: number;
  /** With the other arrays of its kind. */
  total?: number;
}

const isLocal = ({ declaration }: Variable): boolean =>
  !!declaration &&
  !!functionOf(declaration) &&
  !/\bstatic\b/.test(declaration.text.split(/[[=({]/)[0]);

/** The largest of the arrays of fixed size, if those of its kind are together over the limit. */
function largestArray(
  syntax: Syntax,
  megabytes: number,
  isWanted: (variable: Variable) => boolean,
): SizedArray | undefined {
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

function cubeLoopsOf(table: Variable, { usesOf, sites }: Syntax): Pick<Bottleneck, "cubeLoops"> {
  const loopsAround = (node: Node): number => ancestorsOf(node).filter(isLoop).length;
  const depths = usesOf(table).map(({ node }) => {
    const name = nameOfFunction(functionOf(node) ?? node);
    const calls = sites.filter((site) => calleeOf(site)?.text === name);
    return loopsAround(node) + Math.max(0, ...calls.map(loopsAround));
  });
  return table.type.depth < 3 ? {} : { cubeLoops: Math.max(0, ...depths) };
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

function blameArray(
  known: Bottleneck,
  array: SizedArray,
  limit: number,
  syntax: Syntax,
): Bottleneck {
  const { variable, megabytes, total = megabytes } = array;
  const { line } = variable.node as Node;
  const where = judgeWords.joined([
    words.array(variable.name, isLocal(variable), line, Math.round(megabytes), limit),
    megabytes <= limit && total > limit ? words.withOthers(Math.round(total)) : "",
  ]);
  const oversize = oversizeOf(variable, megabytes, limit, syntax);
  return placed({ ...known, ...cubeLoopsOf(variable, syntax), ...oversize }, "array", line, where);
}

/** The container that a statement declares or fills, where that statement holds most of the heap. */
function blameContainer(
  seen: Bottleneck | null,
  { region, megabytes, total }: NonNullable<Trace["heap"]>,
  limit: number,
  syntax: Syntax,
): Bottleneck | null {
  if (region?.kind !== "statement" || megabytes < LEAST_PART * total) return seen;
  const { node } = region;
  const uses = syntax.usesIn(node);
  const held = uses.filter(
    (use) => holds(node, use.node) && (isContainer(use.variable) || use.variable.type.depth > 0),
  );
  const variable =
    syntax.variables.find(
      ({ declaration }) => declaration === node && !held.some(({ access }) => access === "lend"),
    ) ?? (held.find(writes) ?? held[0])?.variable;
  const line = variable?.node?.line ?? node.line;
  const tooLarge = seen ?? bottleneckOf("memory", { what: words.tooLarge(false) });
  const isSizedHere = variable?.declaration === node;
  const isFixedSize =
    isSizedHere &&
    uses.every((use) => use.variable === variable || use.variable.role === "constant");
  return placed(
    {
      ...tooLarge,
      ...(isFixedSize && { isFixedSize }),
      ...(isSizedHere && cubeLoopsOf(variable, syntax)),
    },
    "container",
    line,
    words.container(variable?.name, line, node.line, megabytes, limit),
  );
}

function deepRecursionIn(trace: Trace | undefined, limit: number): Trace["recursion"] {
  const { recursion, mishap, stack = limit } = trace ?? {};
  const room = Math.min(RECURSION_PART.ofLimit * limit, RECURSION_PART.ofStack * stack);
  const isDeep =
    recursion &&
    (recursion.depth >= DEEPEST || recursion.megabytes >= room || mishap?.crash?.kind === "stack");
  return isDeep ? recursion : undefined;
}

/** Names the array, the container or the recursion that is too large. A crash may have none. */
export async function placeMemory(
  scene: Scene,
  seen: Bottleneck | null,
): Promise<Bottleneck | null> {
  const { build, syntax, finding, seconds } = scene;
  const limit = build.made.toolchain.megabytes ?? DEFAULT_MEGABYTES;
  const known = seen ?? bottleneckOf("memory", { what: words.outOfStack });
  const isCrash = finding.verdict === "crash";
  const local = largestArray(syntax, limit, isLocal);
  if (local && (local.megabytes > limit || !isCrash))
    return blameArray(known, local, limit, syntax);

  const mayShow =
    !isCrash ||
    recursionsIn(syntax)[0] ||
    variableLengthArraysIn(syntax)[0] ||
    finding.errors.includes("bad_alloc");
  const trace =
    build.run && mayShow
      ? await traceOf(scene, finding.input, { seconds: TRACE_PATIENCE * seconds, isHang: false })
      : undefined;
  const recursion = deepRecursionIn(trace, limit);
  if (recursion) {
    const { line } = recursion.region.node;
    const where = words.tooDeep(nameOfRecursion(recursion.region, syntax), line, recursion.depth);
    return placed(known, "recursion", line, where);
  }
  const { heap, array } = trace ?? {};
  const part = isCrash ? PART_AT_CRASH : PART_AT_LIMIT;
  if (array && array.megabytes >= part.array * limit)
    return blameArray(known, array, limit, syntax);
  if (heap && heap.total >= part.heap * limit) return blameContainer(seen, heap, limit, syntax);
  const fixed = isCrash ? local : largestArray(syntax, limit, (variable) => !isLocal(variable));
  return fixed ? blameArray(known, fixed, limit, syntax) : seen;
}
