/** A count with its noun, such as "1 state" or "2 states". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as "1, 3 and 4". */
export const listed = (numbers: number[]): string =>
  numbers.join(", ").replace(/, (?=\d+$)/, " and ");

/** Hours for a person to read: up to four decimals, and no trailing zeros. */
export function shortHours(hours: number): string {
  return `${Number(hours.toFixed(4))}`;
}

/** A time with its unit, such as "5.5 hours". */
export function timeInWords(hours: number): string {
  return counted(Number(shortHours(hours)), "hour");
}

/** The exact time, if it is short enough to read and says more than a whole number would. */
export function shortFraction(fraction: string): string | undefined {
  return fraction.length <= 24 && !fraction.endsWith("/1") ? fraction : undefined;
}

/** What a step wins. */
export const GAIN_WORDS = { collaborator: "vote and collaborator", vote: "vote" } as const;

/** A difference to stand beside `shortHours`. One near the tolerance keeps the digits that decide. */
export const shortDifference = (difference: string): string =>
  /^-?(?:0\.0[01]|\d{12})/.test(difference) ? difference : shortHours(Number(difference));

/** A judgement's difference as the end of "the output is …". */
export function describeDifference(difference: string): string {
  if (difference === "0") return "the same";
  const size = difference.replace("-", "");
  const shown = size.length > 70 ? `${size.slice(0, 70)}…` : size;
  return `${shown} ${difference.startsWith("-") ? "lower" : "higher"}`;
}

/** Options as the command takes them, such as "--subtask 3 --seed 1". */
export function asFlags(options: Record<string, string | number>): string {
  return Object.entries(options)
    .map(([name, value]) => `--${name} ${value}`)
    .join(" ");
}
