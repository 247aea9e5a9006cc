// d3-scale would do, but brings colours and number formats: a sixth of the solver page's weight.

type Ends = [from: number, to: number];

/** From a value to its place in pixels. */
export type Scale = (value: number) => number;

/** A domain of one value is drawn in the middle. */
export function linearScale([least, most]: Ends, [from, to]: Ends): Scale {
  return (value) => from + (to - from) * (most === least ? 0.5 : (value - least) / (most - least));
}

export function logScale([least, most]: Ends, range: Ends): Scale {
  const scale = linearScale([Math.log(least), Math.log(most)], range);
  return (value) => scale(Math.log(value));
}
