// Slow, plain solvers that share no code with the real one.

/** Tries every order of every set of speeches, each for a vote or for a collaborator. */
export function exhaustiveHours({ k, states }) {
  const known = new Map();
  function fastest(won, votes, speakers) {
    if (votes === k) return 0;
    const key = won * 64 + speakers;
    if (known.has(key)) return known.get(key);
    let best = Infinity;
    for (const [index, { a, b }] of states.entries()) {
      if (won & (1 << index)) continue;
      const next = won | (1 << index);
      best = Math.min(best, a / speakers + fastest(next, votes + 1, speakers));
      if (b !== null) best = Math.min(best, b / speakers + fastest(next, votes + 1, speakers + 1));
    }
    known.set(key, best);
    return best;
  }
  return fastest(0, 0, 1);
}

function textbookLineup({ k, states }) {
  const sorted = states.toSorted((x, y) => (x.b ?? 1e9) - (y.b ?? 1e9));
  const rest = new Float64Array(k + 1);
  const suffix = [];
  for (let i = sorted.length - 1; i >= 0; i--) {
    const at = suffix.findIndex((a) => a > sorted[i].a);
    suffix.splice(at < 0 ? suffix.length : at, 0, sorted[i].a);
    for (let taken = 0; taken < k - i; taken++) rest[i] += suffix[taken];
  }
  const offers = states.filter(({ b }) => b !== null).length;
  return { sorted, rest, most: Math.min(k - 1, offers) };
}

/** The textbook cubic DP: the least time for each count of collaborators. */
export function cubicCurve(campaign) {
  const { k } = campaign;
  const { sorted, rest, most } = textbookLineup(campaign);
  const a = Float64Array.from(sorted, (state) => state.a);
  const b = Float64Array.from(sorted, (state) => state.b ?? Infinity);
  const row = new Float64Array(most + 1);
  const curve = [];
  for (let m = 0; m <= most; m++) {
    row.fill(Infinity)[0] = 0;
    let best = row[m] + rest[0] / (m + 1);
    for (let i = 0; i < k; i++) {
      const vote = a[i] / (m + 1);
      const hours = b[i];
      for (let j = Math.min(i + 1, m); j > 0; j--) {
        const stay = row[j] + vote;
        const recruit = row[j - 1] + hours / j;
        // biome-ignore lint/complexity/useMathMinMax: Math.min is slower, which would flatter us
        row[j] = recruit < stay ? recruit : stay;
      }
      row[0] += vote;
      best = Math.min(best, row[m] + rest[i + 1] / (m + 1));
    }
    curve.push(best);
  }
  return curve;
}

export const cubicHours = (campaign) => Math.min(...cubicCurve(campaign));

const gcd = (x, y) => (y === 0n ? x : gcd(y, x % y));

/** The same DP in whole numbers, with no rounding at all: the least time as "p/q". */
export function exactFraction(campaign) {
  const { sorted, rest, most } = textbookLineup(campaign);
  let unit = 1n;
  for (let j = 1n; j <= most + 1; j++) unit *= j / gcd(unit, j);
  const time = (hours, speakers) => (BigInt(hours) * unit) / BigInt(speakers);
  const least = (x, y) => (x === undefined || y < x ? y : x);

  let best = time(rest[0], 1);
  for (let m = 1; m <= most; m++) {
    let row = [0n];
    for (const [i, { a, b }] of sorted.slice(0, campaign.k).entries()) {
      const next = row.map((hours) => hours + time(a, m + 1));
      for (let j = 1; b !== null && j <= Math.min(row.length, m); j++) {
        next[j] = least(next[j], row[j - 1] + time(b, j));
      }
      row = next;
      if (row.length > m) best = least(best, row[m] + time(rest[i + 1], m + 1));
    }
  }
  return `${best / gcd(best, unit)}/${unit / gcd(best, unit)}`;
}

/** The well-known mistake: always recruit the smallest B. */
export function greedyHours({ k, states }) {
  const sorted = states.toSorted((x, y) => (x.b ?? 1e9) - (y.b ?? 1e9));
  let best = Infinity;
  for (let m = 0, recruiting = 0; m < k; recruiting += (sorted[m].b ?? Infinity) / ++m) {
    const votes = sorted.slice(m).map(({ a }) => a);
    const cheapest = votes.sort((x, y) => x - y).slice(0, k - m);
    best = Math.min(best, recruiting + cheapest.reduce((x, y) => x + y) / (m + 1));
  }
  return best;
}
