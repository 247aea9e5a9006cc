// Whatever carries a request is first turned into a short list of fields.
import { faultWords } from "../wording/index.ts";
import { type Place, refuse } from "./fault.ts";
import type { Path } from "./validate.ts";

/** Where a value stands in the JSON that held it. */
export interface Origin {
  path: Path;
  locate: (path: Path) => Place;
}

/** A name and its value, from a link, a form or JSON. A name with no `=` after it has `undefined`. */
export type Field<Value = unknown> = [name: string, value: Value, origin?: Origin];

/** Each one costs CPU time, and few are read. */
const MAX_FIELDS = 200;
/** What HTML's `&amp;`, stray spaces or a list's brackets leave around a name. */
const NAME = /^(?:amp;|#0*38;|\W){0,20}([\w-]{1,40})\s{0,20}(?:\[\d*\])?$/;
/** Enough of a key to say where a nested one is. */
const KEY_SHOWN = 40;

export function limitFields(count: number): void {
  if (count > MAX_FIELDS) refuse("too-large", faultWords.tooManyFields(MAX_FIELDS));
}

export function bareName(name: string): string {
  return (name.length < 3 * KEY_SHOWN && NAME.exec(name)?.[1]) || name;
}

/** The fields of a query or of a URL-encoded form. */
export function encodedFields(encoded: string): Field<string | undefined>[] {
  const pieces = encoded.split("&", MAX_FIELDS + 1);
  limitFields(pieces.length);
  const hasValue = pieces.filter(Boolean).map((piece) => piece.includes("="));
  return Array.from(new URLSearchParams(`&${encoded}`), ([name, value], index) => [
    bareName(name),
    hasValue[index] ? value : undefined,
  ]);
}

/** The keys of a JSON object, and those nested in its values, such as `options[0].curve`. An input's own keys are no fields. */
export function objectFields(object: object, { path, locate }: Origin): Field[] {
  const fields: Field[] = [];
  const add = (name: string, value: unknown, origin?: Origin): void => {
    limitFields(fields.push([name, value, origin]));
    if (name !== "input") addNested(name.slice(0, KEY_SHOWN), value);
  };
  const addNested = (name: string, value: unknown): void => {
    if (Array.isArray(value)) value.forEach((each, at) => void addNested(`${name}[${at}]`, each));
    else if (value && typeof value === "object")
      for (const [key, each] of Object.entries(value)) add(`${name}.${key}`, each);
  };
  for (const [key, value] of Object.entries(object))
    add(bareName(key), value, { path: [...path, key], locate });
  return fields;
}
