// The format is in docs/share-links.md. Links are kept for years: add versions, never change one.
import crc32 from "crc-32";
import { faultWords } from "../wording/index.ts";
import { refuse } from "./fault.ts";
import type { Campaign, State } from "./schema.ts";
import { validate } from "./validate.ts";

const VERSION = "1";
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const DIGIT_VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  DIGITS.indexOf(String.fromCharCode(code)),
);
const VALUE_BASE = 1001;
const GROUP_VALUES = 4;
const GROUP_LENGTH = 7;
const CHECKSUM_LENGTH = 6;

/** The share token of a valid campaign within the task's limits. */
export function encodeToken({ k, states }: Campaign): string {
  const values = [states.length, k];
  for (const { a, b } of states) values.push(a, b ?? 0);

  let token = VERSION;
  for (let start = 0; start < values.length; start += GROUP_VALUES) {
    let group = 0;
    for (let i = 0; i < GROUP_VALUES; i++) group = group * VALUE_BASE + (values[start + i] ?? 0);
    token += toBase62(group, GROUP_LENGTH);
  }
  return token + checksum(token);
}

/** The campaign in a share token. Throws an `InputError` if the token was cut or altered. */
export function decodeToken(token: string): Campaign {
  const body = token.slice(0, -CHECKSUM_LENGTH);
  if (!/^[0-9A-Za-z]+$/.test(body) || token !== body + checksum(body)) refuseDamaged();
  if (!body.startsWith(VERSION)) {
    refuse("damaged-token", faultWords.linkVersion(body[0]));
  }

  const values: number[] = [];
  for (let start = VERSION.length; start < body.length; start += GROUP_LENGTH) {
    let rest = fromBase62(body, start, start + GROUP_LENGTH);
    for (let worth = VALUE_BASE ** (GROUP_VALUES - 1); worth >= 1; worth /= VALUE_BASE) {
      const value = Math.floor(rest / worth) | 0;
      values.push(value % VALUE_BASE);
      rest -= value * worth;
    }
  }
  const [n, k] = values;
  const states: State[] = [];
  for (let i = 1; i <= n; i++) states.push({ a: values[2 * i], b: values[2 * i + 1] || null });

  // One campaign has one token, so this catches a wrong length even where the checksum fits.
  if (encodeToken({ k, states }) !== token) refuseDamaged();
  return validate({ k, states });
}

/** The token at the start of a text. Chat leaves words after a link, and N tells where it ends. */
export function leadingToken(text: string): string {
  const firstGroup = fromBase62(text, VERSION.length, VERSION.length + GROUP_LENGTH);
  const n = Math.floor(firstGroup / VALUE_BASE ** (GROUP_VALUES - 1));
  const groups = Math.ceil((2 + 2 * n) / GROUP_VALUES);
  const length = VERSION.length + groups * GROUP_LENGTH + CHECKSUM_LENGTH;
  return text.startsWith(VERSION) ? text.slice(0, length) : text;
}

function refuseDamaged(): never {
  refuse("damaged-token", faultWords.damagedLink);
}

function checksum(text: string): string {
  return toBase62(crc32.bstr(text) >>> 0, CHECKSUM_LENGTH);
}

function toBase62(value: number, length: number): string {
  let text = "";
  for (let rest = value; text.length < length; ) {
    const quotient = Math.floor(rest / DIGITS.length);
    text = DIGITS[rest - quotient * DIGITS.length] + text;
    rest = quotient;
  }
  return text;
}

function fromBase62(text: string, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < Math.min(end, text.length); i++) {
    value = value * DIGITS.length + DIGIT_VALUES[text.charCodeAt(i)];
  }
  return value;
}
