// Finds where each item of a bill was divided: make one division a little larger, and the output
// grows by that part of the items which pass through it.

import { parse } from "../../core/campaign/reader/parse.ts";
import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { harmIn } from "../cpp/harm.ts";
import {
  is,
  isBinary,
  isIndex,
  isInLoopHead,
  isWhole,
  type Node,
  type Syntax,
} from "../cpp/syntax/index.ts";
import { lineAt } from "../cpp/text.ts";
import { billMessage } from "../explain/bill/message.ts";
import { speakersOf } from "../explain/bill/rules.ts";
import { decimalsIn, nudged, toleranceOf, totalOf } from "../explain/bill/sums.ts";
import type { Draft } from "../instrument/draft.ts";
import { isSwitchable } from "../instrument/hosts.ts";
import { Obstacle } from "../instrument/specimen.ts";
import type { Switch } from "../instrument/switch.ts";
import type { Bill, BillItem } from "../report.ts";
import { fixWords } from "../wording/index.ts";
import type { Scene } from "./scene.ts";

/** Large enough to show in two decimals, and small enough to leave the plan as it is. */
const STRETCH = 1 / 512;
const MOST_DIVISIONS = 40;
const STEPS = 1e8;
/** With values that differ in more ways, two sets of items cannot have the same sum by chance. */
const NUDGES = [0, 1, -1];

export interface Stretch extends Switch {
  line: number;
  stretch: number;
}

/** The bill with its lines. Its draft also holds the switches `alongside`, which spares them a compile. */
export async function placeBill(scene: Scene, bill: Bill, alongside: Switch[]): Promise<Bill> {
  const { build, syntax, finding, draftOf } = scene;
  const stretches = stretchesIn(syntax);
  // To change a number is an edit, and no safer than one.
  if (!stretches[0] || harmIn(syntax, build.made.toolchain)) return bill;
  for (const kind of ["checked", "plain"] as const) {
    const draft = await draftOf([...stretches, ...alongside], kind);
    if (!draft) throw new Obstacle(fixWords.unreadable);
    const lines = await linesOfItems(draft, stretches, parse(finding.input), bill.items);
    if (!lines) continue;
    const items = bill.items.map((item, index) => ({ ...item, line: lines[index] }));
    return { ...bill, items, message: billMessage(finding.output, { ...bill, items }) };
  }
  return bill;
}

/** The line that prices a vote before the team is whole, if the bill shows it or no other line can. */
export function voteLineOf({ items }: Bill, { syntax }: Scene): number | undefined {
  const recruits = items.filter(({ value }) => value === "B");
  const early = items.find((item) => item.value === "A" && speakersOf(item) <= recruits.length);
  const all = new Set(stretchesIn(syntax).map(({ line }) => line));
  const vote = items.find(({ value }) => value === "A");
  // One line for the recruits leaves one for the votes.
  return (early ?? (all.size <= 2 ? vote : undefined))?.line ?? undefined;
}

/** Divisions, and products with a reciprocal that was worked out beforehand. */
export function stretchesIn(syntax: Syntax): Stretch[] {
  const { sites, typeOf } = syntax;
  const isLiteral = (node: Node): boolean => is(node, "number_literal");
  const divides = (node: Node): boolean =>
    (isBinary(node, "/") && !isLiteral(node.children[0])) ||
    (isBinary(node, "*") && !node.children.some(isLiteral)) ||
    /^[*/]=$/.test(node.operator?.text ?? "");
  return sites
    .filter(
      (node) => divides(node) && !isWhole(typeOf(node)) && !isIndex(node) && !isInLoopHead(node),
    )
    .flatMap((node) => [STRETCH, -STRETCH].map((stretch) => stretchAt(node, stretch, syntax)))
    .filter((one) => isSwitchable(one, syntax))
    .slice(0, 2 * MOST_DIVISIONS);
}

function stretchAt(node: Node, stretch: number, { text }: Syntax): Stretch {
  const [target, value] = node.children;
  const isStore = is(node, "assignment_expression");
  const stretched = isStore
    ? `${node.text}, ${target.text} *= ${1 + stretch}`
    : `(${node.text}) * ${1 + stretch}`;
  return {
    line: lineAt(text, node.operator?.start ?? value.start),
    stretch,
    keepsType: !isStore,
    changes: [{ start: node.start, end: node.end, text: `(${stretched})` }],
  };
}

/** The line of each item that passes through one line's divisions alone. Nothing, if the draft is not the program. */
async function linesOfItems(
  draft: Draft,
  stretches: Stretch[],
  campaign: Campaign,
  items: BillItem[],
): Promise<(number | null)[] | undefined> {
  const held = stretches.filter(draft.idOf);
  const subsets = Array.from({ length: 2 ** items.length }, (_, bits) =>
    items.filter((_, index) => bits & (1 << index)),
  );
  let fitting = held.map(() => subsets);
  for (const nudge of NUDGES) {
    const near = nudged(
      campaign,
      (state, value) => nudge * (state % 2 === Number(value === "A") ? 1 : -1),
    );
    const [plain, ...stretched] = await draft.run(
      [0, ...held.map((one) => Number(draft.idOf(one)))],
      write(near),
      STEPS,
    );
    const tolerance = toleranceOf(plain.output);
    if (plain.isCut || !(Math.abs(Number(plain.output) - totalOf(near, items)) <= tolerance))
      return undefined;
    const decimals = Math.min(5, Math.max(2, decimalsIn(plain.output)));
    fitting = fitting.map((some, index) => {
      const rise = Number(stretched[index].output) - Number(plain.output);
      const missOf = (subset: BillItem[]): number =>
        rise - held[index].stretch * totalOf(near, subset);
      return some.filter((subset) => Math.abs(missOf(subset)) <= 1.01 * 10 ** -decimals);
    });
  }
  return items.map((item) => {
    const through = (stretch: number, how: "some" | "every"): number[] => {
      const passed = held.filter(
        (one, index) =>
          one.stretch === stretch &&
          fitting[index][0] &&
          fitting[index][how]((subset) => subset.includes(item)),
      );
      return [...new Set(passed.map(({ line }) => line))];
    };
    // Where two lines reach the same sum, `min` leaves the one made larger, and takes the one made smaller.
    const { length } = through(STRETCH, "some");
    return length > 1 ? null : (through(length ? STRETCH : -STRETCH, "every")[0] ?? null);
  });
}
