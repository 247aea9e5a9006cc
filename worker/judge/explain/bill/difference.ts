import type { Campaign } from "../../../core/campaign/schema.ts";
import { solveValid } from "../../../core/solver/solve.ts";
import type { BillItem, DifferenceCode } from "../../report.ts";
import { billWords } from "../../wording/index.ts";
import { type Flaw, speakersOf } from "./rules.ts";
import { hoursOfItem } from "./sums.ts";

/** How a legal bill differs from the best plan: a loss that it shows by itself comes first. */
export function differenceFromBest(campaign: Campaign, all: BillItem[]): Flaw<DifferenceCode> {
  const words = billWords.differences;
  const flaw = (
    code: DifferenceCode,
    message: string,
    saidBy?: Flaw["saidBy"],
  ): Flaw<DifferenceCode> => ({
    code,
    message,
    items: [],
    saidBy,
  });
  const [recruits, votes] = ["B", "A"].map((value) => all.filter((item) => item.value === value));
  const hoursOf = (item: BillItem): number => hoursOfItem(campaign, item);
  const { plan, collaborators } = solveValid(campaign);

  const early = votes.find((item) => speakersOf(item) <= recruits.length);
  if (early)
    return flaw("early-vote", words.earlyVote(early.state, speakersOf(early), recruits.length + 1));
  const late = recruits.findIndex(
    (item, index) => index > 0 && hoursOf(item) < hoursOf(recruits[index - 1]),
  );
  if (late > 0)
    return flaw("recruit-order", words.order(recruits[late - 1].state, recruits[late].state));
  const [dearest] = votes.toSorted((x, y) => hoursOf(y) - hoursOf(x));
  const spare = campaign.states
    .map(({ a }, index) => ({ a, state: index + 1 }))
    .filter(({ state }) => all.every((item) => item.state !== state));
  const [cheapest] = spare.sort((x, y) => x.a - y.a);
  if (dearest && cheapest?.a < hoursOf(dearest))
    return flaw("dearer-vote", words.dearerVote(dearest.state, cheapest.state));
  if (recruits.length !== collaborators)
    return flaw("team-size", words.teamSize(recruits.length, collaborators), [
      "collaborator-count",
    ]);

  const gainIn = (state: number): string | undefined =>
    plan.find((step) => step.state === state)?.gain;
  const own = Number(recruits.find(({ state }) => gainIn(state) !== "collaborator")?.state);
  const best = Number(
    plan.find(
      ({ state, gain }) =>
        gain === "collaborator" && recruits.every((item) => item.state !== state),
    )?.state,
  );
  const isTrade = gainIn(own) === "vote" && votes.some(({ state }) => state === best);
  return isTrade
    ? flaw("traded-roles", words.traded(own, best))
    : flaw("other-recruit", words.otherRecruit(own, best));
}
