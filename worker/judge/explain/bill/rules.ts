import type { Campaign } from "../../../core/campaign/schema.ts";
import type { BillItem, CauseCode, FlawCode, Remark } from "../../report.ts";
import { billWords } from "../../wording/index.ts";
import { speechesIn } from "./sums.ts";

/** What is wrong with a bill, and the items that show it. */
export interface Flaw<Code extends FlawCode = FlawCode> extends Remark<Code> {
  items: BillItem[];
  /** The causes that make the same point. */
  saidBy?: CauseCode[];
}

export const speakersOf = ({ share }: BillItem): number => Math.round(1 / share);

/** The first of the task's rules that a bill breaks. */
export function brokenRule({ k }: Campaign, all: BillItem[]): Flaw | undefined {
  const words = billWords.rules;
  const team = all.reduce(
    (sum, { value, share }) => sum + (value === "B" ? (speechesIn(share, k + 1)?.length ?? 1) : 0),
    1,
  );
  const speechesOf = ({ share }: BillItem): number[] | undefined => {
    // 2 × A/3 is one speech at an odd speed, unless the team can have three speakers.
    const speeches = speechesIn(share, k + 1);
    return speeches?.[1] && Math.min(...speeches) > team ? undefined : speeches;
  };
  const countOf = (items: BillItem[]): number =>
    items.reduce((sum, item) => sum + (speechesOf(item)?.length ?? 1), 0);
  const states = [...new Set(all.map(({ state }) => state))];
  const hasRecruit = all.some(({ value }) => value === "B");
  if (states.length > k)
    return {
      code: "too-many",
      message: words.tooMany(states.length, k, hasRecruit),
      items: [],
      saidBy: ["every-vote"],
    };
  if (countOf(all) < k)
    return { code: "too-few", message: words.tooFew(states.length, k), items: [] };

  for (const state of states) {
    const items = all.filter((item) => item.state === state && speechesOf(item));
    const message = items[1]
      ? words.twiceOver(state)
      : words.again(state, items[0]?.value ?? "", countOf(items));
    if (countOf(items) > 1)
      return {
        code: "paid-twice",
        message,
        items,
        saidBy: ["counted-twice", "b-after-a"],
      };
  }
  const odd = all.find((item) => !speechesOf(item));
  if (odd)
    return {
      code: "odd-share",
      message: words.oddShare(odd.state, odd.value),
      items: [odd],
    };

  const recruits = all.filter(({ value }) => value === "B");
  const rank = recruits.findIndex((item, index) => speakersOf(item) !== index + 1);
  if (rank >= 0) {
    const message = words.recruitSpeed(recruits[rank].state, speakersOf(recruits[rank]), rank + 1);
    return { code: "recruit-speed", message, items: [recruits[rank]] };
  }
  const items = all.filter((item) => speakersOf(item) > recruits.length + 1);
  if (!items[0]) return undefined;
  return {
    code: "vote-speed",
    message: words.voteSpeed(items[0].state, speakersOf(items[0]), recruits.length),
    items,
  };
}
