/** How far a word is from another: by its case, two letters turned round, or one added, dropped or changed. */
export function spellingDistance(one: string, other: string): number {
  if (one.toLowerCase() === other.toLowerCase()) return 0;
  let same = 0;
  while (one[same] === other[same]) same++;
  const [left, right] = [one.slice(same), other.slice(same)];
  if (left.slice(2) === right.slice(2) && left[0] === right[1] && left[1] === right[0]) return 1;
  if (left.slice(1) === right || left === right.slice(1)) return 2;
  return left.slice(1) === right.slice(1) ? 3 : Infinity;
}
