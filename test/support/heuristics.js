// Plausible ideas that are not the dynamic program, all model-written. Each gives a plan's time.

import { lineUp } from "../../worker/core/solver/lineup.ts";
import { hoursWith } from "../../worker/core/solver/pass.ts";

const EPSILON = 1e-9;
const range = (length) => Array.from({ length }, (_, i) => i);
const total = (team) => team.reduce((sum, count) => sum + count, 0);
const lowest = (items, costOf) =>
  items.map((item) => [costOf(item), item]).reduce((x, y) => (y[0] < x[0] - EPSILON ? y : x))[1];

/** Equal states are one kind, and a team is a count for each kind, in rising order of B. */
function analyse(campaign) {
  const { k, states } = campaign;
  const kinds = [...Map.groupBy(states, ({ a, b }) => `${a} ${b}`).values()]
    .map((alike) => ({ a: alike[0].a, b: alike[0].b ?? Infinity, count: alike.length }))
    .sort((x, y) => x.b - y.b || x.a - y.a);
  const byA = range(kinds.length).sort((x, y) => kinds[x].a - kinds[y].a);
  const offers = range(kinds.length).filter((i) => kinds[i].b < Infinity);
  const lineup = lineUp(campaign);
  const most = lineup.maxCollaborators;
  const harmonic = [0];
  for (let j = 1; j <= k + 2; j++) harmonic.push(harmonic[j - 1] + 1 / j);

  const hours = (team) => {
    let [time, size, votes] = [0, 0, 0];
    for (const i of offers) {
      if (team[i] < 0 || team[i] > kinds[i].count || size + team[i] > k) return Infinity;
      time += kinds[i].b * (harmonic[size + team[i]] - harmonic[size]);
      size += team[i];
    }
    for (let i = 0, left = k - size; left > 0; i++) {
      const won = Math.min(left, kinds[byA[i]].count - team[byA[i]]);
      votes += won * kinds[byA[i]].a;
      left -= won;
    }
    return time + votes / (size + 1);
  };
  const teamBy = (key, size) => {
    const team = kinds.map(() => 0);
    for (const i of offers.toSorted((x, y) => key(kinds[x]) - key(kinds[y]) || 0)) {
      team[i] = Math.min(kinds[i].count, size - total(team));
    }
    return team;
  };
  const curve = [];
  const exact = (size) => {
    if (size >= 0 && size <= most) curve[size] ??= hoursWith(lineup, size);
    return curve[size] ?? Infinity;
  };
  const sizes = range(most + 1);
  const bestBy = (key) =>
    lowest(
      sizes.map((size) => teamBy((kind) => key(kind, size), size)),
      hours,
    );
  return { kinds, offers, most, sizes, hours, teamBy, bestBy, exact, greedy: bestBy(({ b }) => b) };
}

const step = (team, i, by) => team.with(i, team[i] + by);
const add = ({ offers }, team) => offers.map((i) => step(team, i, 1));
const drop = ({ offers }, team) => offers.filter((i) => team[i]).map((i) => step(team, i, -1));
const then = (first, second) => (task, team) =>
  first(task, team).flatMap((next) => second(task, next));
const swap = then(drop, add);
const either =
  (...moves) =>
  (task, team) =>
    moves.flatMap((move) => move(task, team));

function descend(task, start, moves, takesFirst = false) {
  for (let team = start; ; ) {
    const now = task.hours(team);
    const better = moves(task, team).filter((next) => task.hours(next) < now - EPSILON);
    if (better.length === 0) return team;
    team = takesFirst ? better[0] : lowest(better, task.hours);
  }
}

const STARTS = {
  nobody: (task) => task.teamBy(({ b }) => b, 0),
  "the greedy team": (task) => task.greedy,
  everybody: (task) => task.teamBy(({ b }) => b, task.most),
  "the best team by B - A": (task) => task.bestBy(({ a, b }) => b - a),
};
const MOVES = {
  adding: add,
  dropping: drop,
  swapping: swap,
  "adding or dropping": either(add, drop),
  "adding or swapping": either(add, swap),
  "any one change": either(add, drop, swap),
  "up to two additions or drops": either(add, drop, swap, then(add, add), then(drop, drop)),
};
const LOCAL_SEARCHES = Object.entries(MOVES).flatMap(([how, moves]) => [
  ...Object.entries(STARTS).flatMap(([from, start]) =>
    ["best", "first"].map((which) => [
      `from ${from}, the ${which} gain by ${how}`,
      (task) => task.hours(descend(task, start(task), moves, which === "first")),
    ]),
  ),
  [
    `from every start, by ${how}`,
    (task) =>
      Math.min(...Object.values(STARTS).map((s) => task.hours(descend(task, s(task), moves)))),
  ],
]);

/** Makes the best move until none is left, even where it loses, and keeps the best team seen. */
const sweep = (start, moves) => (task) => {
  const teams = [start(task)];
  while (teams.length <= task.most) teams.push(lowest(moves(task, teams.at(-1)), task.hours));
  return Math.min(...teams.map(task.hours));
};
const KEYS = {
  "B - A": ({ a, b }) => b - a,
  "B / A": ({ a, b }) => b / a,
  "A + B": ({ a, b }) => a + b,
  "2B - A": ({ a, b }) => 2 * b - a,
  "B, the dearer vote first": ({ a, b }) => b - a / 1e4,
  "B - A / (M + 1)": ({ a, b }, size) => b - a / (size + 1),
  "B / M - A / (M + 1)": ({ a, b }, size) => b / Math.max(1, size) - a / (size + 1),
};
const RULES_OF_THUMB = [
  ...Object.entries(KEYS).map(([name, key]) => [
    `the least ${name}`,
    (task) => task.hours(task.bestBy(key)),
  ]),
  [
    "the best of all those keys",
    (task) => Math.min(...Object.values(KEYS).map((key) => task.hours(task.bestBy(key)))),
  ],
  [
    "the least B among the states that pass a bar on A",
    (task) =>
      Math.min(
        ...task.kinds.map((bar) => task.hours(task.bestBy(({ a, b }) => b + (a < bar.a) * 1e4))),
      ),
  ],
  [
    "each greedy team, with one swap",
    (task) =>
      Math.min(
        ...task.sizes.map((size) => {
          const team = task.teamBy(({ b }) => b, size);
          return task.hours(lowest([team, ...swap(task, team)], task.hours));
        }),
      ),
  ],
  ["adding the best recruit up to K - 1", sweep(STARTS.nobody, add)],
  ["dropping the worst recruit down to none", sweep(STARTS.everybody, drop)],
];

const walk = (first, by, patience) => (task) => {
  let best = Infinity;
  for (let size = first(task), misses = 0; misses < patience; size += by) {
    misses = task.exact(size) < best ? 0 : misses + 1;
    best = Math.min(best, task.exact(size));
  }
  return best;
};
const around = ({ exact }, middle, reach) =>
  Math.min(...range(2 * reach + 1).map((i) => exact(middle - reach + i)));

const ternary = (width) => (task) => {
  let [low, high] = [0, task.most];
  while (high - low > width) {
    const third = Math.floor((high - low) / 3);
    if (task.exact(low + third) < task.exact(high - third)) high -= third;
    else low += third;
  }
  return Math.min(...range(high - low + 1).map((i) => task.exact(low + i)));
};
const bisect = (reach) => (task) => {
  let [low, high] = [0, task.most];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (task.exact(middle) <= task.exact(middle + 1)) high = middle;
    else low = middle + 1;
  }
  return around(task, low, reach);
};
const sample = (gap) => (task) => {
  const tried = task.sizes.filter((size) => size % gap === 0);
  return around(task, lowest(tried, task.exact), gap);
};
/** Each solves a team size exactly, and skips some sizes. */
const SHORTCUTS = [
  ...[1, 2, 3, 5, 10].flatMap((patience) => [
    [`sizes upwards until ${patience} fail to gain`, walk(() => 0, 1, patience)],
    [`sizes downwards until ${patience} fail to gain`, walk(({ most }) => most, -1, patience)],
  ]),
  ...[2, 5, 10, 20].map((width) => [`a ternary search down to ${width} sizes`, ternary(width)]),
  ...[0, 2, 5].map((reach) => [`a bisection on the slope, and ${reach} around`, bisect(reach)]),
  ...[0, 1, 3, 10].map((reach) => [
    `the greedy team's size, and ${reach} around`,
    (task) => around(task, total(task.greedy), reach),
  ]),
  ...[3, 10].map((gap) => [`one size in ${gap}, then those around the best`, sample(gap)]),
];

const analysed = new WeakMap();

export const HEURISTICS = Object.fromEntries(
  [...LOCAL_SEARCHES, ...RULES_OF_THUMB, ...SHORTCUTS].map(([name, idea]) => [
    name,
    (campaign) => {
      if (!analysed.has(campaign)) analysed.set(campaign, analyse(campaign));
      return idea(analysed.get(campaign));
    },
  ]),
);
