// Programs with one mistake each, written apart from the judge's own models of those mistakes.

const plainTimes = new Map();

/** The textbook program. Each option is a line that a contestant could write differently. */
function textbook(campaign, options = {}) {
  const {
    counts = (count) => count < campaign.k,
    start = options.infinity ?? 1e18,
    ...table
  } = options;
  // Programs whose tables are the same share their work.
  const key = Object.keys(table).length === 0 && JSON.stringify(campaign);
  const times = plainTimes.get(key) ?? timesByCount(campaign, table);
  if (key) plainTimes.set(key, times);
  return Math.min(start, ...times.filter((_, count) => counts(count)));
}

function timesByCount({ k, states }, options) {
  const {
    none = 1e12,
    infinity = 1e18,
    key = ({ b }) => b,
    pool = (sorted) => sorted,
    recruit = (b, speakers) => b / speakers,
    vote = (a, speakers) => a / speakers,
    rest = (later, votes) => later.sort().slice(0, votes),
    isFloat = false,
    lastPrefix = k,
  } = options;
  const filled = states.map(({ a, b }) => ({ a, b: b ?? none }));
  const sorted = pool(filled.sort((x, y) => key(x) - key(y)));
  const votes = new Int32Array(sorted.map(({ a }) => a));
  const tails = Array.from({ length: k + 1 }, (_, i) =>
    rest(votes.slice(i), k - i).reduce((x, y) => x + y, 0),
  );
  const offers = filled.filter(({ b }) => b < 1e9).length;
  const most = infinity > 1e9 ? Math.min(k, offers) : k;
  const costs = sorted.slice(0, k).map(({ b }) => {
    const times = new Float64Array(most + 1);
    for (let j = 1; j <= most; j++) times[j] = recruit(b, j);
    return times;
  });
  return Array.from({ length: Math.max(most, 1) + 1 }, (_, count) => {
    const row = new Float64Array(count + 1).fill(infinity);
    row[0] = 0;
    let best = Infinity;
    for (let i = 0; i <= Math.min(k, lastPrefix); i++) {
      if (i >= count) best = Math.min(best, row[count] + vote(tails[i], count + 1));
      if (i === k) break;
      const from = infinity > 1e9 ? Math.min(count, i + 1) : count;
      advance(row, count - (k - i), from, vote(sorted[i].a, count + 1), costs[i]);
      for (let j = 0; isFloat && j <= count; j++) row[j] = Math.fround(row[j]);
    }
    return best;
  });
}

function advance(row, tooFew, from, won, costs) {
  for (let j = from; j > 0 && j > tooFew; j--) {
    const recruited = row[j - 1] + costs[j];
    const voted = row[j] + won;
    // biome-ignore lint/complexity/useMathMinMax: Math.min is slower, and this is most of a test's time
    row[j] = recruited < voted ? recruited : voted;
  }
  row[0] += won;
}

const ALL = [1, 2, 3, 4, 5, 6, 7];
const FROM_2 = ALL.slice(1);
const FROM_3 = ALL.slice(2);
const byA = (states) => states.toSorted((x, y) => x.a - y.a);
const cut = (hours, speakers) => Math.trunc(hours / speakers);
const varied = (options) => (campaign) =>
  textbook(campaign, typeof options === "function" ? options(campaign) : options).toFixed(9);
const printed = (print) => (campaign) => print(textbook(campaign));

function greedy({ k, states }) {
  const sorted = states.toSorted((x, y) => (x.b ?? 1e9) - (y.b ?? 1e9));
  let best = Infinity;
  for (let count = 0, time = 0; count < k; time += (sorted[count].b ?? 1e9) / ++count) {
    const votes = byA(sorted.slice(count)).slice(0, k - count);
    best = Math.min(best, time + votes.reduce((sum, { a }) => sum + a, 0) / (count + 1));
  }
  return best;
}

export const RIGHT = {
  "two decimals": printed((hours) => hours.toFixed(2)),
  "recruits in all K": varied({ counts: () => true }),
  "infinity just large enough": varied({ start: 500_001 }),
};

/** Each program, the subtasks that it must lose, its cause, and what else must be said of it. */
// biome-ignore format: one program a line
export const MUTANTS = {
  greedy: [(campaign) => greedy(campaign).toFixed(9), FROM_3, "greedy"],
  "greedy, with cout": [(campaign) => `${Number(greedy(campaign).toPrecision(6))}`, FROM_2, "greedy"],
  "sorts by A": [varied({ key: ({ a }) => a }), FROM_2, "sort-key", "order of A"],
  "sorts by A + B": [varied({ key: ({ a, b }) => a + b }), FROM_3, "sort-key", "A + B"],
  "sorts by B - A": [varied({ key: ({ a, b }) => b - a }), FROM_2, "sort-key", "B − A"],
  "does not sort": [varied({ key: () => 0 }), FROM_2, "sort-key", "input order"],
  "sorts -1 first": [varied({ key: ({ b }) => (b > 1e9 ? -1 : b) }), [2, 3, 4, 5, 7], "sort-key", "-1 first"],
  "first K by B": [varied(({ k }) => ({ pool: (all) => all.slice(0, k) })), [1, 2, 3, 4, 5, 7], "first-k-by-b"],
  "K cheapest": [({ k, states }) => textbook({ k, states: byA(states).slice(0, k) }).toFixed(9), [2, 3, 4, 5, 7], "k-cheapest"],
  "wins every vote": [({ states }) => textbook({ k: states.length, states }).toFixed(9), [1, 2, 3, 4, 5, 7], "every-vote"],
  "pays A and B": [({ k, states }) => textbook({ k, states: states.map(({ a, b }) => ({ a, b: b && a + b })) }).toFixed(9), FROM_2, "b-after-a"],
  "never recruits": [varied({ counts: (count) => count === 0 }), FROM_2, "collaborator-count", "nobody could be recruited"],
  "starts at one recruit": [varied({ counts: (count) => count > 0 }), ALL, "collaborator-count", "recruit at least once"],
  "stops at K - 2": [varied(({ k }) => ({ counts: (count) => count < Math.max(1, k - 1) })), FROM_2, "collaborator-count", "K − 2"],
  "stops at K / 2": [varied(({ k }) => ({ counts: (count) => count <= k / 2 })), FROM_2, "collaborator-count", "K / 2"],
  "stops at 30": [varied({ counts: (count) => count <= 30 }), [2, 5, 6, 7], "collaborator-count", "most 30 "],
  "stops at 250": [varied({ counts: (count) => count <= 250 }), [2, 6, 7], "collaborator-count", "most 250 "],
  "-1 as a time": [varied({ none: -1 }), ALL, "minus-one"],
  "-1 as 1001": [varied({ none: 1001 }), ALL, "small-stand-in", "1001"],
  "-1 as 100000": [varied({ none: 1e5 }), [1, 2, 6, 7], "small-stand-in", "100000"],
  "answer starts at 100000": [varied({ start: 1e5 }), [1, 2, 6, 7], "small-infinity", "100000"],
  "table starts at 10000": [varied({ infinity: 1e4, start: 1e18 }), [1, 2, 4, 5, 6, 7], "small-infinity", "10000"],
  "memset of the table": [varied({ infinity: 0.0004767922794117647, start: 1e18 }), ALL, "memset"],
  "table never filled": [varied({ infinity: 0, start: 1e18 }), ALL, "small-infinity", "never filled"],
  "memset of the answer": [varied({ start: 0.0004767922794117647 }), ALL, "memset"],
  "divides B as integers": [varied({ recruit: cut }), FROM_2, "integer-division"],
  "divides A as integers": [varied({ vote: cut }), FROM_2, "integer-division"],
  "prints with cout": [printed((hours) => `${Number(hours.toPrecision(6))}`), [2, 5, 6, 7], "six-digits"],
  "prints one decimal": [printed((hours) => hours.toFixed(1)), FROM_2, "few-digits"],
  "prints a whole number": [printed((hours) => hours.toFixed(0)), FROM_2, "whole-number"],
  "prints an exponent": [printed((hours) => hours.toExponential(12)), ALL, "exponent"],
  "prints a label": [printed((hours) => `ans = ${hours}`), ALL, "extra-output"],
  // No model fits these, so no cause may be named.
  "sums in floats": [varied({ isFloat: true }), [2, 5, 6, 7], null, "rounding"],
  "holds 100 states": [({ k, states }) => textbook({ k: Math.min(k, 100), states: states.slice(0, 100) }).toFixed(9), [1, 2, 6, 7], null, "N > 100"],
  "holds 499 states": [({ k, states }) => textbook({ k: Math.min(k, 499), states: states.slice(0, 499) }).toFixed(9), [1, 2, 6, 7], null, "N > 499"],
  "recruits among the first 200": [varied({ lastPrefix: 200 }), [2, 6, 7], null, "too high"],
  "leaves the rest unsorted": [varied({ rest: (later, votes) => later.slice(0, votes) }), [1, 2, 3, 4, 5, 7], "first-k-by-b"],
  "new recruit helps at once": [varied({ recruit: (b, speakers) => b / (speakers + 1) }), FROM_2, null, "too low"],
  "forgets Rie": [varied({ vote: (a, speakers) => a / Math.max(1, speakers - 1) }), FROM_2, null, "too high"],
  "drops the states with -1": [({ k, states }) => textbook({ k, states: states.map(({ a, b }) => ({ a: b ? a : 1000, b })) }).toFixed(9), ALL, null, "a B of -1"],
  "prints 0": [() => "0.000000", ALL, null, "whatever the input"],
  "prints 1": [() => "1", ALL, null, "whatever the input"],
};
