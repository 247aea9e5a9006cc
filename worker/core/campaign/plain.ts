// Most input is plainly valid, and is taken here at a fraction of the schema's cost.
// Anything else is left to the reader and the schema, which alone refuse and explain.
import { type Limits, NO_COLLABORATOR } from "./limits.ts";
import type { Campaign, State } from "./schema.ts";

const PLAIN_TEXT = /^[\d \t\r\n-]+$/;
/** A sign inside a number, or a leading zero, as in the "000" of "1 000". */
const ODD_NUMBER = /\S-|\b0|-(?!1\b)/;
const LONGEST_STATE = 24;
const LONGEST_JSON_STATE = 80;
const [MINUS, ZERO] = [45, 48];

function isWhole(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

function stateOf(a: unknown, b: unknown, { hours }: Limits): State | undefined {
  if (!isWhole(a, 1, hours)) return undefined;
  if (b === null || b === NO_COLLABORATOR) return { a, b: null };
  return isWhole(b, a, hours) ? { a, b } : undefined;
}

function campaignOf(
  n: unknown,
  k: unknown,
  limits: Limits,
  stateAt: (index: number) => State | undefined,
): Campaign | undefined {
  if (!isWhole(n, 1, limits.states) || !isWhole(k, 1, n)) return undefined;
  const states: State[] = [];
  for (let index = 0; index < n; index++) {
    const state = stateAt(index);
    if (!state) return undefined;
    states.push(state);
  }
  return { k, states };
}

function hasTwoKeys(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  let keys = 0;
  for (const _ in value) keys++;
  return keys === 2;
}

/** A copy of a value that is a valid campaign, with every `b` written out. */
export function plainCampaign(value: unknown, limits: Limits): Campaign | undefined {
  if (!hasTwoKeys(value)) return undefined;
  const { k, states } = value;
  if (!Array.isArray(states)) return undefined;
  return campaignOf(states.length, k, limits, (index) => {
    const state: unknown = states[index];
    return hasTwoKeys(state) ? stateOf(state.a, state.b, limits) : undefined;
  });
}

/** The campaign in a text that is valid, and holds only numbers and white space. */
export function readPlainText(text: string, limits: Limits): Campaign | undefined {
  const isShort = text.length <= LONGEST_STATE * limits.states;
  if (!isShort || !PLAIN_TEXT.test(text) || ODD_NUMBER.test(text)) return undefined;

  const numbers: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const start = at;
    let number = 0;
    while (at < text.length && text.charCodeAt(at) >= ZERO)
      number = 10 * number + text.charCodeAt(at++) - ZERO;
    if (at > start)
      numbers.push(start > 0 && text.charCodeAt(start - 1) === MINUS ? -number : number);
  }
  const [n, k] = numbers;
  if (numbers.length !== 2 + 2 * n) return undefined;
  return campaignOf(n, k, limits, (i) => stateOf(numbers[2 + 2 * i], numbers[3 + 2 * i], limits));
}

/** The campaign in JSON that is valid, and gives every `b`. */
export function readPlainJson(text: string, limits: Limits): Campaign | undefined {
  if (text[0] !== "{" || text.length > LONGEST_JSON_STATE * limits.states) return undefined;
  try {
    const campaign = plainCampaign(JSON.parse(text), limits);
    // A colon too many is a repeated key, which JSON.parse would pass over.
    return campaign && text.split(":").length === 3 + 2 * campaign.states.length
      ? campaign
      : undefined;
  } catch {
    return undefined;
  }
}
