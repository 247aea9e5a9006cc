import { parse } from "../../core/campaign/reader/parse.ts";
import { write } from "../../core/campaign/write.ts";
import {
  calleeOf,
  descendantsOf,
  holds,
  isCallOf,
  isLoop,
  type Variable,
  within,
} from "../cpp/syntax/index.ts";
import { resized } from "../explain/growth/measure.ts";
import { type Region, regionsIn } from "../instrument/regions.ts";
import { samplesOf } from "../instrument/sampler.ts";
import type { Bottleneck } from "../report.ts";
import { bottleneckWords } from "../wording/index.ts";
import { nameOfRecursion, placed, type Scene } from "./scene.ts";

/** A line stands out if it takes this much of the time, and twice as much as any other. */
const LEAST_PART = 0.4;
/** Where none does, a recursion or a loop may, with all the lines inside it. */
const LEAST_WHOLE_PART = 0.75;

const LOOKUP = /^(?:unordered_|multi)*(?:map|set)</;

/** Names the line that takes most of the time, on the largest input that the program finishes. */
export async function placeTime(scene: Scene, seen: Bottleneck): Promise<Bottleneck> {
  const { syntax, finding, seconds } = scene;
  const largest = seen.times.at(-1);
  const input =
    largest && largest.seconds > seconds / 8
      ? write(resized(parse(finding.input), largest.n))
      : finding.input;
  const samples = await samplesOf(scene, input, input === finding.input ? seconds : 2 * seconds);
  const partOf = (counts: (region?: Region) => boolean): number =>
    samples.filter(counts).length / samples.length;

  const isLookingUp = (variable: Variable, region?: Region): boolean =>
    region?.kind === "statement" &&
    syntax
      .usesIn(region.node)
      .some((use) => use.variable === variable && holds(region.node, use.node));
  const map = syntax.variables.find(
    (each) =>
      LOOKUP.test(each.type.base) && partOf((region) => isLookingUp(each, region)) >= LEAST_PART,
  );
  const known = map?.node ? { ...seen, lookup: { name: map.name, line: map.node.line } } : seen;

  const parts = [...new Set(samples)].map((region) => ({
    region,
    own: partOf((other) => other === region),
    line: partOf((other) => other?.node.line === region?.node.line),
  }));
  const [top] = parts.sort((x, y) => y.line - x.line || y.own - x.own);
  const next = parts.find(({ region }) => region?.node.line !== top.region?.node.line)?.line ?? 0;
  const wholes = regionsIn(syntax)
    // Of a power of N, the outer loop always holds everything, and says nothing.
    .filter(
      ({ node, kind }) =>
        kind === "recursion" ||
        (kind === "loop" && (known.isExponential || !descendantsOf(node).slice(1).some(isLoop))),
    )
    .map((region) => ({
      region,
      line: partOf((other) => !!other && holds(region.node, other.node)),
    }))
    .filter(({ line }) => line >= LEAST_WHOLE_PART);
  const blamed =
    top?.region && top.line >= LEAST_PART && top.line >= 2 * next ? top : wholes.at(-1);
  if (!blamed?.region) return known;

  const { region } = blamed;
  const { node, kind } = region;
  const percent = Math.min(95, 5 * Math.round(20 * blamed.line));
  const call = within(node, "call_expression").find((each) =>
    isCallOf(each, /sort$|^mem(?:set|cpy)$|^fill$/),
  );
  const { places } = bottleneckWords;
  const place =
    kind === "loop"
      ? places.loop(node.line)
      : kind === "recursion"
        ? places.recursion(nameOfRecursion(region, syntax), node.line)
        : places.statement(calleeOf(call)?.text, node.line);
  const isPrinting = kind === "statement" && /\b(?:cerr|clog|stderr)\b/.test(node.text);
  return placed(
    { ...known, ...(isPrinting && { isPrinting }) },
    kind,
    node.line,
    bottleneckWords.part(percent, place),
  );
}
