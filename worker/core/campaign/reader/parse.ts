import { type LimitOptions, limitsFor } from "../limits.ts";
import { readPlainJson, readPlainText } from "../plain.ts";
import type { Campaign } from "../schema.ts";
import { withoutComments } from "./comments.ts";
import { decode, type Source } from "./decode.ts";
import { fold } from "./fold.ts";
import { readJsonCampaign } from "./json.ts";
import { scan } from "./scan.ts";
import { readText } from "./text.ts";

/** Enough cells past the last state to tell what the extra ones are. */
const SPARE_CELLS = 10;

/**
 * Reads a campaign from contest text or JSON, as people save and paste them.
 * Throws an `InputError` that lists the faults.
 */
export function parse(source: Source, options: LimitOptions = {}): Campaign {
  const limits = limitsFor(options);
  const decoded = decode(source);
  const plain = readPlainText(decoded, limits) ?? readPlainJson(decoded, limits);
  if (plain) return plain;

  const text = withoutComments(fold(decoded));
  const scanned = scan(text, 2 + 2 * limits.states + SPARE_CELLS);
  return scanned.jsonOffset === undefined
    ? readText(text, scanned, limits)
    : readJsonCampaign(text, scanned.jsonOffset, limits);
}
