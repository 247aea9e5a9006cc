import { faultWords } from "../../wording/index.ts";
import { InputError, refuse } from "../fault.ts";
import type { Field } from "../fields.ts";
import { type LimitOptions, limitsFor } from "../limits.ts";
import type { Campaign } from "../schema.ts";
import { decode, isSource, type Source, textOf } from "./decode.ts";
import { type Held, open, type Reading } from "./open.ts";

/** Each text takes a pass over as much as the whole request. A token beside a link in JSON takes four. */
const MAX_TEXTS = 4;
/** More bytes are not decoded just to see that they hold something. */
const LONGEST_BLANK = 1000;

/** A campaign, and every field that came with it. */
export interface Received {
  campaign: Campaign;
  fields: Field[];
}

/**
 * Reads a campaign from contest text, JSON or a share link, as people save and paste them.
 * Throws an `InputError` that lists the faults.
 */
export function parse(source: Source, options: LimitOptions = {}): Campaign {
  const input = isSource(source) ? source : decode(source);
  return readFields([["input", input]], { limits: limitsFor(options) }).campaign;
}

/** The one way in. `input` and `s` each hold a campaign or more fields, and all campaigns must be the same. */
export function readFields(given: Field[], reading: Reading): Received {
  const fields: Field[] = [];
  const waiting: Field[] = [];
  const campaigns: Campaign[] = [];
  const hasOther = (): boolean => campaigns.length + waiting.length > 0;
  const take = (held: Held): void => {
    if (Array.isArray(held)) {
      fields.push(...held);
      waiting.push(...inputsAmong(held, hasOther()));
    } else campaigns.push(held);
  };

  take(given);
  let texts = 0;
  for (let field = waiting.shift(); field; field = waiting.shift()) {
    try {
      if (isSource(field[1]) && ++texts > MAX_TEXTS)
        refuse("too-large", faultWords.tooManyInputs(MAX_TEXTS));
      take(open(field, reading, hasOther()));
    } catch (error) {
      // A fault's place would not say which of the inputs it is in.
      const isFault = error instanceof InputError && error.faults[0].code !== "too-large";
      if (isFault && hasOther()) refuse("ambiguous", faultWords.inputsDiffer);
      throw error;
    }
  }
  if (campaigns.length === 0) refuse("empty", faultWords.noInputField);
  if (campaigns.length > 1 && new Set(campaigns.map((each) => JSON.stringify(each))).size > 1)
    refuse("ambiguous", faultWords.inputsDiffer);
  return { campaign: campaigns[0], fields };
}

/** An empty control is absent, and an `s` like no token is another program's. They are read only to say why there is no campaign. */
export function inputsAmong<Value>(fields: Field<Value>[], hasOther = false): Field<Value>[] {
  const named = fields.filter(([name]) => name === "input" || name === "s");
  if (named.length <= 1 && !hasOther) return named;
  const filled = named.filter(
    ([name, value]) =>
      (value instanceof Uint8Array && value.length > LONGEST_BLANK) ||
      (name === "s" ? /^1/ : /\S/).test(textOf(value)),
  );
  return filled.length > 0 || hasOther ? filled : named.slice(0, 1);
}
