import { faultWords } from "../../wording/index.ts";
import { refuse } from "../fault.ts";
import type { Field } from "../fields.ts";
import { type LimitOptions, limitsFor } from "../limits.ts";
import { campaignInLink, fieldsInLink } from "../link.ts";
import { readPlainJson, readPlainText } from "../plain.ts";
import type { Campaign } from "../schema.ts";
import { binaryFormatOf } from "./binary.ts";
import { withoutComments } from "./comments.ts";
import { decode, type Source } from "./decode.ts";
import { fold } from "./fold.ts";
import { isStrictRequest, readJsonCampaign } from "./json.ts";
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
  return parseRequest(source, options);
}

/** As `parse`. The fields that stand beside the campaign, in a link or in JSON, are added to `beside`. */
export function parseRequest(source: Source, options: LimitOptions, beside?: Field[]): Campaign {
  const limits = limitsFor(options);
  const format = binaryFormatOf(source);
  if (format) refuse("wrong-type", faultWords.notText(format));
  const decoded = decode(source);
  const plain = readPlainText(decoded, limits) ?? readPlainJson(decoded, limits);
  if (plain) return plain;

  const text = isStrictRequest(decoded) ? decoded : withoutComments(fold(decoded));
  const scanned = scan(text, 2 + 2 * limits.states + SPARE_CELLS);
  const readInner = (input: string): Campaign => parseRequest(input, options, beside);
  if (scanned.jsonOffset !== undefined)
    return readJsonCampaign(text, scanned.jsonOffset, { limits, readInner, beside });
  // A link beside numbers is only a note on them.
  const linked = scanned.cells.length === 0 && readLink(decoded.trim(), readInner, beside);
  return linked || readText(text, scanned, limits);
}

/** The campaign of a text's only link, or of a token alone. */
function readLink(
  text: string,
  readInner: (input: string) => Campaign,
  beside?: Field[],
): Campaign | undefined {
  if (BARE_TOKEN.test(text)) return campaignInLink(text);
  const [link, another] = text.matchAll(LINK_QUERY);
  if (!link || another) return undefined;
  const fields = fieldsInLink(link[1].replace(/(?<!&)#.*/, ""));
  const own = fields.find(([name]) => name === "s") ?? fields.find(([name]) => name === "input");
  const [name, value = ""] = own ?? [];
  if (!own || (name === "input" && value.includes("?"))) return undefined;
  beside?.push(...fields.filter((field) => field !== own));
  return name === "s" ? campaignInLink(value) : readInner(value);
}
