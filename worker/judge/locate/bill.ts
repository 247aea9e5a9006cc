// Finds where each item of a bill was shared: make one division a little larger, and the output
// grows by that part of the items which pass through it.

import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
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
import { nudged, toleranceOf, totalOf } from "../explain/bill/sums.ts";
import type { Draft } from "../instrument/draft.ts";
import { isSwitchable } from "../instrument/hosts.ts";
import type { Switch } from "../instrument/switch.ts";
import type { BillItem } from "../report.ts";

/** Large enough to show in two decimals, and small enough to leave the plan as it is. */
const STRETCH = 1 / 512;
const MOST_DIVISIONS = 40;
const STEPS = 1e8;
/** With values that differ in more ways, two sets of items cannot have the same sum by chance. */
const NUDGES = [0, 1, -1];

export interface Sharing extends Switch {
  line: number;
  stretch: number;
}

/** Divisions, and products with a reciprocal that was worked out beforehand. */
export function sharingsIn(syntax: Syntax): Sharing[] {
  const { sites, typeOf } = syntax;
  const isLiteral = (node: Node): boolean => is(node, "number_literal");
  const shares = (node: Node): boolean =>
    (isBinary(node, "/") && !isLiteral(node.children[0])) ||
    (isBinary(node, "*") && !node.children.some(isLiteral)) ||
    /^[*/]=$/.test(`${node.operator?.text}`);
  return sites
    .filter(
      (node) => shares(node) && !isWhole(typeOf(node)) && !isIndex(node) && !isInLoopHead(node),
    )
    .flatMap((node) => [STRETCH, -STRETCH].map((stretch) => sharingAt(node, stretch, syntax)))
    .filter((sharing) => isSwitchable(sharing, syntax))
    .slice(0, 2 * MOST_DIVISIONS);
}

function sharingAt(node: Node, stretch: number, { text }: Syntax): Sharing {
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
export async function linesOfItems(
  draft: Draft,
  sharings: Sharing[],
  campaign: Campaign,
  items: BillItem[],
): Promise<(number | null)[] | undefined> {
  const held = sharings.filter(draft.idOf);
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
    const rounding =
      1.01 * 10 ** -Math.min(5, Math.max(2, /\.(\d+)/.exec(plain.output)?.[1].length ?? 0));
    fitting = fitting.map((some, index) =>
      some.filter(
        (subset) =>
          Math.abs(
            Number(stretched[index].output) -
              Number(plain.output) -
              held[index].stretch * totalOf(near, subset),
          ) <= rounding,
      ),
    );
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
