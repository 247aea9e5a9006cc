/** The value that `share` of the values do not exceed. */
export function percentile(values, share) {
  return values.toSorted((x, y) => x - y)[Math.round((values.length - 1) * share)];
}

export const round = (value, places) => Number(value.toFixed(places));
