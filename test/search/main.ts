// Searches for inputs that break the heuristics, and writes the rows of cases/counterexamples.ts.
import { writeFileSync } from "node:fs";
import { seededRandom } from "../../worker/core/cases/random.ts";
import { solveValid } from "../../worker/core/solver/solve.ts";
import { HEURISTICS } from "../support/heuristics.js";

const ROUNDS = Number(process.argv[2] ?? 1);
/** Far enough past the tolerance that no rounding hides it. */
const CLEAR_GAP = 0.03;
/** A program may break its ties otherwise than our version of its idea, so one case is too few. */
const CASES_EACH = 3;
const POOL_SIZE = 12;

/** Together these lie in every subtask, at sizes that a program may treat apart. */
const CLASSES = [
  { least: 2, most: 7, isEveryVote: true, tries: 150_000 },
  { least: 3, most: 7, tries: 100_000 },
  { least: 8, most: 20, isEveryVote: true, tries: 60_000 },
  { least: 21, most: 100, isEveryVote: true, tries: 20_000 },
  { least: 21, most: 100, tries: 10_000 },
  { least: 101, most: 200, isEveryVote: true, tries: 8000 },
  { least: 2, most: 40, isEven: true, tries: 20_000 },
];

const random = seededRandom(1);
const pick = (items) => items[random(0, items.length - 1)];
const clamp = (value, least, most) => Math.max(least, Math.min(most, Math.round(value)));
const sizeOf = (kinds) => kinds.reduce((sum, [count]) => sum + count, 0);

function drawKind(count) {
  const b = pick([random(1, 1000), random(700, 1000)]);
  return [count, pick([b, random(1, b), random(1, 10), random(b >> 1, b)]), random(0, 7) ? b : -1];
}

function draw({ least, most }) {
  const n = random(least, most);
  const counts = Array(random(2, Math.min(n, 7))).fill(1);
  while (counts.reduce((x, y) => x + y) < n) counts[random(0, random(0, counts.length - 1))]++;
  return { spare: random(1, n >> 1), kinds: counts.map(drawKind) };
}

function mutate({ spare, kinds }) {
  const at = random(0, kinds.length - 1);
  const [count, a, b] = kinds[at];
  const shift = (value) => value + random(-100, 100) / pick([0.3, 1, 10, 50]);
  const changed = pick([
    () => kinds.with(at, [count, shift(a), b]),
    () => kinds.with(at, [count, a, b < 0 ? b : Math.max(1, shift(b))]),
    () => kinds.with(at, [count, shift(a), b < 0 ? b : Math.max(1, shift(b))]),
    () => kinds.with(at, [count + random(-2, 2) * pick([1, 1, 5]), a, b]),
    () => kinds.map(([count, a, b]) => [Math.round((count * random(7, 14)) / 10), a, b]),
    () => [...kinds.slice(0, 7), drawKind(random(1, 3))],
  ])();
  const next = { spare: spare + random(-1, 1), kinds: changed.filter(([count]) => count > 0) };
  return random(0, 1) || next.kinds.length === 0 ? next : mutate(next);
}

function conform({ spare, kinds }, { isEven, isEveryVote }) {
  const valid = kinds.map(([count, a, b]) => {
    const vote = clamp(a, 1, 1000);
    return [count, vote, b < 0 ? -1 : isEven ? vote : clamp(b, vote, 1000)];
  });
  return { spare: isEveryVote ? 0 : clamp(spare, isEven ? 0 : 1, sizeOf(valid) - 1), kinds: valid };
}

function brokenBy({ spare, kinds }) {
  const states = kinds.flatMap(([count, a, b]) => Array(count).fill({ a, b: b < 0 ? null : b }));
  const campaign = { k: states.length - spare, states };
  const { hours } = solveValid(campaign);
  const gaps = Object.entries(HEURISTICS).map(([name, idea]) => [name, idea(campaign) - hours]);
  return new Map(gaps.filter(([, gap]) => gap > CLEAR_GAP));
}

/** For each heuristic, the inputs that break it by most. What breaks one is near what breaks others. */
function search(rules, seeds) {
  const pools = new Map();
  for (let tried = 0; tried < ROUNDS * rules.tries; tried++) {
    const parents = pools.size > 0 && random(0, 9) ? pick([...pools.values()]) : seeds;
    const isNew = parents.length === 0 || tried % 4 === 0;
    const input = conform(isNew ? draw(rules) : mutate(pick(parents)), rules);
    const n = sizeOf(input.kinds);
    if (n < rules.least || n > rules.most) continue;
    const found = { ...input, broken: brokenBy(input) };
    for (const [name, gap] of found.broken) {
      const pool = pools.get(name) ?? [];
      // Inputs of one shape would crowd the others out.
      const shape = ({ kinds }) => `${kinds.map(([count]) => count).sort()}`;
      const twin = pool.find((other) => shape(other) === shape(found));
      if (twin?.broken.get(name) >= gap) continue;
      const others = pool.filter((other) => other !== twin);
      const ranked = [...others, found].sort((x, y) => y.broken.get(name) - x.broken.get(name));
      pools.set(name, ranked.slice(0, POOL_SIZE));
    }
  }
  return pools;
}

/** Few inputs that still break each heuristic several times. */
function cover(pools) {
  const wanted = new Map(
    [...pools].map(([name, { length }]) => [name, Math.min(length, CASES_EACH)]),
  );
  const left = new Set([...pools.values()].flat());
  const worthOf = ({ broken }) => [...broken.keys()].filter((name) => wanted.get(name) > 0).length;
  const chosen = [];
  for (;;) {
    const best = [...left].sort((x, y) => worthOf(y) - worthOf(x))[0];
    if (!best || worthOf(best) === 0) return chosen;
    left.delete(best);
    chosen.push(best);
    for (const name of best.broken.keys()) wanted.set(name, wanted.get(name) - 1);
  }
}

const kept = [];
for (const rules of CLASSES) {
  const scaled = kept.map(({ spare, kinds }) => {
    const factor = random(rules.least, rules.most) / sizeOf(kinds);
    return { spare, kinds: kinds.map(([count, a, b]) => [Math.ceil(count * factor), a, b]) };
  });
  const pools = search(rules, scaled);
  kept.push(...cover(pools));
  const unbroken = Object.keys(HEURISTICS).filter((name) => !pools.has(name));
  console.log(rules, `${pools.size} broken; ${kept.length} cases so far. Not broken:`, unbroken);
}

const rows = kept.map(({ spare, kinds }) => JSON.stringify([sizeOf(kinds) - spare, ...kinds]));
writeFileSync(
  "worker/core/cases/counterexamples.ts",
  `// Written by \`npm run search\`: inputs that break plausible ideas, which random ones seldom do.

/** K, then runs of equal states. A B of -1 offers no collaborator. */
// biome-ignore format: one case a line
export const COUNTEREXAMPLES: [k: number, ...runs: [count: number, a: number, b: number][]][] = [
${[...new Set(rows)].map((row) => `  ${row.replaceAll(",", ", ")},\n`).join("")}];
`,
);
