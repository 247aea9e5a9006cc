// A link as it arrives, after chat and blogs have had their way with it.

import type { Campaign } from "./schema.ts";
import { decodeToken, leadingToken } from "./share.ts";

/** A plain value, then punctuation or words. A digit close behind could belong to the value. */
const VALUE_AND_TAIL = /^([\w-]+)(?![\w\p{N}-]|.\p{N}).+/su;
/** A campaign's numbers, then punctuation. Even a letter could change the last one's meaning. */
const NUMBERS_AND_TAIL = /^([\d\s-]+)[.,!?)\]>。、，！？）」』】…]\P{N}*$/u;

/** A link's query, without the `&amp;` that a blog's HTML leaves in it. */
export function unescapeQuery(search: string): string {
  return search.replaceAll("&amp;", "&");
}

/** An option's value, without the sentence that ran on after its link. */
export function optionInLink(value: string): string {
  return value.replace(VALUE_AND_TAIL, "$1");
}

/** The same for a campaign typed in a link. */
export function inputInLink(text: string): string {
  return text.replace(NUMBERS_AND_TAIL, "$1");
}

/** The campaign in a link's `s`. Throws an `InputError` if the token was cut or altered. */
export function campaignInLink(token: string): Campaign {
  return decodeToken(leadingToken(token));
}
