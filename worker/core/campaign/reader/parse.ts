import { faultWords } from "../../wording/index.ts";
import { refuse } from "../fault.ts";
import { type LimitOptions, limitsFor } from "../limits.ts";
import { campaignInLink, inputInLink, unescapeQuery } from "../link.ts";
import { readPlainJson, readPlainText } from "../plain.ts";
import type { Campaign } from "../schema.ts";
import { binaryFormatOf } from "./binary.ts";
import { withoutComments } from "./comments.ts";
import { decode, type Source } from "./decode.ts";
import { fold } from "./fold.ts";
import { readJsonCampaign } from "./json.ts";
import { scan } from "./scan.ts";
import { readText } from "./text.ts";

/** Enough cells past the last state to tell what the extra ones are. */
const SPARE_CELLS = 10;
const LINK_QUERY = /https?:\/\/[^\s?]{1,200}(\?\S+)/g;
/** The shortest has 14 characters. Letters tell it from a number. */
const BARE_TOKEN = /^1(?=\d*[a-z])[\da-z]{13,}$/i;

/**
 * Reads a campaign from contest text, JSON or a share link, as people save and paste them.
 * Throws an `InputError` that lists the faults.
 */
export function parse(source: Source, options: LimitOptions = {}): Campaign {
  const limits = limitsFor(options);
  const format = binaryFormatOf(source);
  if (format) refuse("wrong-type", faultWords.notText(format));
  const decoded = decode(source);
  const plain = readPlainText(decoded, limits) ?? readPlainJson(decoded, limits);
  if (plain) return plain;

  const text = withoutComments(fold(decoded));
  const scanned = scan(text, 2 + 2 * limits.states + SPARE_CELLS);
  if (scanned.jsonOffset !== undefined)
    return readJsonCampaign(text, scanned.jsonOffset, limits, (input) => parse(input, options));
  // A link beside numbers is only a note on them.
  const linked = scanned.cells.length === 0 && readLink(decoded.trim(), options);
  return linked || readText(text, scanned, limits);
}

/** The campaign of a text's only link, or of a token alone. */
function readLink(text: string, options: LimitOptions): Campaign | undefined {
  if (BARE_TOKEN.test(text)) return campaignInLink(text);
  const [link, another] = text.matchAll(LINK_QUERY);
  if (!link || another) return undefined;
  const query = new URLSearchParams(unescapeQuery(link[1]));
  const [token, input] = [query.get("s"), query.get("input")];
  if (token !== null) return campaignInLink(token);
  return input === null || input.includes("?") ? undefined : parse(inputInLink(input), options);
}
