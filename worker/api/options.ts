import type * as v from "valibot";
import { excerpt, refuse } from "../core/campaign/fault.ts";
import { optionInLink, unescapeQuery } from "../core/campaign/link.ts";
import { placeOfPath } from "../core/campaign/validate.ts";
import { validOptions } from "../core/options.ts";
import { spellingDistance } from "../core/spelling.ts";
import type { ApiContext } from "./env.ts";
import { replyOptionsSchema } from "./schemas.ts";

/** A name and its value, from a query, a form or a JSON body. */
export type Field = [name: string, value: string];

export const REPLY_OPTIONS = Object.keys(replyOptionsSchema.entries);
/** No other word starts like "collaborators", so it may be misspelt in any number of places. */
const NEAR_COLLABORATORS = /^coll?[ao]b/i;

/** What advertisers, mailers and chat programs add to a link. */
const TRACKER =
  /^(?:utm|mc|mtm|pk|gad|hsa|share|ref|spm|vd|mkt)_|^_(?:ga|gl|hs)|(?:clid|clkid|braid)$|^(?:igsh|igshid|si|spm|ref|from|srsltid|isappinstalled|openExternalBrowser)$/;

/** The query's fields, but for trackers. Words may have run on after the last one. */
export function fieldsInQuery(c: ApiContext): Field[] {
  const fields = [...new URLSearchParams(unescapeQuery(new URL(c.req.url).search))];
  const ours = fields.filter(([name]) => name !== "" && !TRACKER.test(name));
  const last = ours.at(-1);
  if (last && last[0] !== "input") last[1] = optionInLink(last[1]);
  return ours;
}

/** Fields by name. Of two values for one name, one would be dropped in silence. */
export function byName(fields: Field[]): Record<string, string> {
  const values = new Map<string, string>();
  for (const [name, value] of fields) {
    const earlier = values.get(name) ?? value;
    if (earlier !== value) {
      const found = `${excerpt(earlier)} and ${excerpt(value)}`;
      refuse("ambiguous", `expected one value; found ${found}`, placeOfPath([name]));
    }
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

/** The options of a solve. Other fields pass, unless one is an option misspelt. */
export function replyOptionsIn(fields: Field[]): v.InferOutput<typeof replyOptionsSchema> {
  for (const [name] of fields) {
    const meant = optionMeantBy(name);
    if (meant && meant !== name)
      refuse("bad-option", `there is no such option; did you mean ${meant}?`, placeOfPath([name]));
  }
  const options = fields.filter(([name]) => REPLY_OPTIONS.includes(name));
  return validOptions(replyOptionsSchema, byName(options));
}

export function optionMeantBy(name: string): string | undefined {
  if (NEAR_COLLABORATORS.test(name)) return "collaborators";
  return REPLY_OPTIONS.find((option) => spellingDistance(name.toLowerCase(), option) < Infinity);
}
