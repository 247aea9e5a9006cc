import { parse } from "../../worker/core/index.ts";

/** Whether a bill gives a program's output on its own input, and on 20 nearby ones that the judge did not use. */
export async function predicts({ bill, finding }, outputOn) {
  const { k, states } = parse(finding.input);
  let seed = 7;
  const nudge = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return (seed % 3) - 1;
  };
  for (let count = 0; count <= 20; count++) {
    const near = states.map(({ a, b }) =>
      count ? { a: a + nudge(), b: b && b + nudge() } : { a, b },
    );
    const sum = bill.items.reduce(
      (all, { state, value, share }) => all + share * near[state - 1][value.toLowerCase()],
      0,
    );
    if (!(Math.abs(Number(await outputOn({ k, states: near })) - sum) <= 0.0051)) return false;
  }
  return true;
}
