// A link as it arrives, after chat, blogs and mail programs have had their way with it.

import { encodedFields, type Field } from "./fields.ts";
import { decode } from "./reader/decode.ts";
import type { Campaign } from "./schema.ts";
import { decodeToken, leadingToken } from "./share.ts";

/** A plain value, then punctuation or words. Unless a sentence has ended, a digit close behind could belong to the value. */
const VALUE_AND_TAIL = /^([\w-]+)(?![\w\p{N}-]|[^。！？）」』]\p{N}).+/su;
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
/** What advertisers, mailers and chat programs add to a link. */
const TRACKER =
  /^(?:utm|mc|mtm|pk|gad|hsa|share|ref|spm|vd|mkt)_|^_(?:ga|gl|hs)|(?:clid|clkid|braid)$|^(?:igsh|igshid|si|spm|ref|from|srsltid|isappinstalled|openExternalBrowser|amp|)$/;

type LinkField = Field<string | undefined>;

/** The fields of a link's query, without trackers, and without the sentence that ran on after it. */
export function fieldsInLink(search: string): LinkField[] {
  const fields = unwrapped(search.slice(1), MOST_ENCODINGS).filter(([name]) => !TRACKER.test(name));
  return fields.map(([name, value], index) => {
    if (name === "input") return [name, value?.replace(NUMBERS_AND_TAIL, "$1")];
    return [name, index === fields.length - 1 ? value && withoutTail(value) : value];
  });
}

export function withoutTail(value: string): string {
  return value.replace(VALUE_AND_TAIL, "$1");
}

function unwrapped(query: string, layers: number): LinkField[] {
  return encodedFields(new TextEncoder().encode(query)).flatMap(([name, bytes]): LinkField[] => {
    const value = bytes?.length ? decode(bytes) : undefined;
    if (layers === 0) return [[name, value]];
    if (EQUALS.test(name)) return unwrapped(value ? `${name}=${value}` : name, layers - 1);
    const [, own, rest] = RUN_ON.exec(value ?? "") ?? [];
    if (!rest) return [[name, value]];
    return [[name, own], ...unwrapped(rest.replace(JOINT, "&"), layers - 1)];
  });
}

/** The campaign in a link's `s`. Throws an `InputError` if the token was cut or altered. */
export function campaignInLink(token: string): Campaign {
  return decodeToken(leadingToken(token));
}
