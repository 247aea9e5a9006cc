import type { Campaign } from "../../../../core/campaign/schema.ts";
import { solveValid } from "../../../../core/solver/solve.ts";
import { judgeWords } from "../../../wording/index.ts";
import {
  bOf,
  fitted,
  type Mistake,
  type Model,
  sortedBy,
  TIE_BREAKS,
  type TieBreak,
} from "../model.ts";
import { type Knobs, prefixHours } from "../textbook.ts";

const LARGE_ENOUGH = 2 ** 19;
/** A program that always prints 0 or 1 fits an infinity that small, whatever its mistake. */
const SMALLEST_FITTED = 10;
/** Fitting runs the cubic program twenty times. */
const MOST_FITTED_STATES = 110;

type Use = (infinity: number, campaign: Campaign, tie: TieBreak) => number;

type MostOf = (k: number, offers: number) => number;

const LARGEST_COUNTS: MostOf[] = [
  (k) => k,
  (k) => k - 1,
  (k, offers) => Math.min(k, offers),
  (k, offers) => Math.min(k - 1, offers),
];

/** The last is that of a program which works out the plan with no collaborator apart. */
const SHORTEST_PREFIXES: Knobs["shortest"][] = [
  undefined,
  () => 0,
  () => 1,
  (count) => Math.min(count, 1),
];

const inTable =
  (place: "firstRow" | "diagonal", mostOf: MostOf, shortest?: Knobs["shortest"]): Use =>
  (infinity, { k, states }, tie) => {
    const most = mostOf(k, states.filter(({ b }) => b !== null).length);
    return prefixHours(sortedBy(bOf, states, tie), k, { [place]: infinity, most, shortest });
  };

/** As the start of a minimum, it caps the answer. */
const asCap: Use = (infinity, campaign) => Math.min(infinity, solveValid(campaign).hours);

/** As the mark of an impossible entry, it has real hours added to it. */
const TABLE_USES: Use[] = LARGEST_COUNTS.flatMap((mostOf) => [
  inTable("diagonal", mostOf),
  ...SHORTEST_PREFIXES.map((shortest) => inTable("firstRow", mostOf, shortest)),
]);

function modelOf(message: string, use: Use, infinity: number): Model {
  return {
    message,
    value: infinity,
    sortsBy: use === asCap ? undefined : bOf,
    predict: (campaign, tie) => use(infinity, campaign, tie),
  };
}

export const smallInfinity: Mistake = {
  code: "small-infinity",
  models: ([{ campaign, printed }]) =>
    [asCap, ...(campaign.states.length <= MOST_FITTED_STATES ? TABLE_USES : [])].flatMap((use) =>
      fitted((infinity) => use(infinity, campaign, TIE_BREAKS[0]), printed, LARGE_ENOUGH)
        .filter((infinity) => infinity >= SMALLEST_FITTED)
        .map((infinity) => modelOf(judgeWords.causes.infinity(infinity), use, infinity)),
    ),
};

export const unfilledTable: Mistake = {
  code: "small-infinity",
  models: () => TABLE_USES.map((use) => modelOf(judgeWords.causes.unfilled, use, 0)),
};

const BYTES_3F = new Uint8Array(8).fill(0x3f).buffer;

export const memset: Mistake = {
  code: "memset",
  models: (wrong) =>
    // With three decimals or fewer, that value cannot be told from 0.
    wrong.every(({ printed }) => Number(printed.toFixed(3)) === printed)
      ? []
      : [new Float64Array(BYTES_3F)[0], new Float32Array(BYTES_3F)[0]].flatMap((value) =>
          [asCap, ...TABLE_USES].map((use) =>
            modelOf(judgeWords.causes.memset(value.toPrecision(3)), use, value),
          ),
        ),
};
