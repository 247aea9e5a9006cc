// A link as it arrives, after chat, blogs and mail programs have had their way with it.

import { faultWords } from "../wording/index.ts";
import { refuse } from "./fault.ts";
import { encodedFields, type Field, limitFields } from "./fields.ts";
import type { Campaign } from "./schema.ts";
import { decodeToken, leadingToken } from "./share.ts";

/** A plain value, then punctuation or words. A digit after a number could belong with it, until a sentence has ended. */
const VALUE_AND_TAIL = /^([\w-]+)(?![\w\p{N}-])(?:(?<!\d)|(?=\P{N}*(?:$|[。！？）」』]))).+/su;
/** A campaign's numbers, then punctuation. Even a letter could change the last one's meaning. */
const NUMBERS_AND_TAIL = /^([\d\s-]+)[.,!?)\]>。、，！？）」』】…]\P{N}*$/u;
/** What may stand in the place of "&": a second "?", or an "&" that was escaped or typed in full width. */
const JOINT = /[?&;＆？]|\\u0026/g;
const EQUALS = /=|%(?:25)*3D/i;
/** A plain value with another field after it. A link or a comment in a value is not plain. */
const RUN_ON = RegExp(
  `^([\\w\\s.-]*)((?:${JOINT.source})(?:amp;|#0*38;)* ?[\\w[\\]-]+ ?(?:${EQUALS.source}).*)`,
  "is",
);
const MOST_ENCODINGS = 4;
const QUERY_OF_LINK = /\?(?<=https?:\/\/[^\s?]{1,200}\?)\S+/g;
/** Cloudflare takes no longer address. */
const LONGEST_LINK = 16_384;
/** What advertisers, mailers and chat programs add to a link. */
const TRACKER =
  /^(?:utm|mc|mtm|pk|gad|hsa|share|ref|spm|vd|mkt)_|^_(?:ga|gl|hs)|(?:clid|clkid|braid)$|^(?:igsh|igshid|si|spm|ref|from|srsltid|isappinstalled|openExternalBrowser|amp|)$/;

type LinkField = Field<string | undefined>;

/** The fields of a link's query, without trackers, and without the sentence that ran on after it. */
export function fieldsInLink(search: string): LinkField[] {
  const fields = unwrapped(search.slice(1)).filter(([name]) => !TRACKER.test(name));
  return fields.map(([name, value], index) => {
    if (name === "input") return [name, value?.replace(NUMBERS_AND_TAIL, "$1")];
    return [name, index === fields.length - 1 ? value && withoutTail(value) : value];
  });
}

export function withoutTail(value: string): string {
  return value.replace(VALUE_AND_TAIL, "$1");
}

/** The fields of a text's only link, if they name a campaign. */
export function fieldsInText(text: string): LinkField[] | undefined {
  const [link, another] = text.matchAll(QUERY_OF_LINK);
  if (!link || another) return undefined;
  if (link[0].length > LONGEST_LINK) refuse("too-large", faultWords.linkTooLong(LONGEST_LINK));
  const fields = fieldsInLink(link[0].replace(/(?<!&)#.*/, ""));
  return fields.some(([name]) => name === "s" || name === "input") ? fields : undefined;
}

/** Fields that were encoded again, or that ran on inside a value, count against the limit as they appear. */
function unwrapped(whole: string): LinkField[] {
  let count = 0;
  const unwrap = (query: string, layers: number): LinkField[] =>
    encodedFields(query).flatMap(([name, value]): LinkField[] => {
      if (layers > 0 && EQUALS.test(name))
        return unwrap(value ? `${name}=${value}` : name, layers - 1);
      limitFields(++count);
      const [, own, rest] = (layers > 0 && RUN_ON.exec(value ?? "")) || [];
      if (!rest) return [[name, value]];
      return [[name, own], ...unwrap(rest.replace(JOINT, "&"), layers - 1)];
    });
  return unwrap(whole, MOST_ENCODINGS);
}

/** The campaign in a link's `s`. Throws an `InputError` if the token was cut or altered. */
export function campaignInLink(token: string): Campaign {
  return decodeToken(leadingToken(token));
}
