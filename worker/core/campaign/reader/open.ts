// What one input holds, by its content: contest text, JSON, a link or a token.
import { faultWords } from "../../wording/index.ts";
import { InputError, refuse } from "../fault.ts";
import { type Field, type Origin, objectFields } from "../fields.ts";
import type { Limits } from "../limits.ts";
import { campaignInLink, fieldsInText } from "../link.ts";
import { readPlainJson, readPlainText } from "../plain.ts";
import type { Campaign } from "../schema.ts";
import { placeOfPath, validate } from "../validate.ts";
import { binaryFormatOf } from "./binary.ts";
import { withoutComments } from "./comments.ts";
import { decode, isSource, type Source, textOf } from "./decode.ts";
import { fold } from "./fold.ts";
import { isStrictJson, jsonField } from "./json.ts";
import { scan } from "./scan.ts";
import { readText } from "./text.ts";

export type Held = Campaign | Field[];

export interface Reading {
  limits: Limits;
  /** Whether the caller reads options. If not, JSON may hold none, as they would be dropped in silence. */
  takesOptions?: boolean;
}

type Keys = Record<string, unknown>;

/** Enough cells past the last state to tell what the extra ones are. */
const SPARE_CELLS = 10;
/** A text inside JSON is read once more for each layer around it. */
const INNER_LENGTH_PER_STATE = 128;
/** The shortest has 14 characters. Letters tell it from a number. */
const BARE_TOKEN = /^1(?=\d*[a-z])[\da-z]{13,}$/i;
const NO_ORIGIN: Origin = { path: [], locate: placeOfPath };

/** `hasOther` says that another field gives a campaign, so JSON here may be options alone. */
export function open(field: Field, reading: Reading, hasOther: boolean): Held {
  const [name, value = "", origin = NO_ORIGIN] = field;
  if (name === "s") return campaignInLink(textOf(value));
  const longest = INNER_LENGTH_PER_STATE * reading.limits.states;
  if (origin !== NO_ORIGIN && typeof value === "string" && value.length > longest)
    refuse("too-large", faultWords.jsonTooLong(longest));
  if (isSource(value)) return within(origin, () => openText(value, reading.limits));
  if (holdsFields(value, reading, hasOther)) return objectFields(withoutResults(value), origin);
  return validate(value, reading.limits, (path) => origin.locate([...origin.path, ...path]));
}

function openText(source: Source, limits: Limits): Held {
  const format = binaryFormatOf(source);
  if (format) refuse("wrong-type", faultWords.notText(format));
  const decoded = decode(source);
  const plain = readPlainText(decoded, limits) ?? readPlainJson(decoded, limits);
  if (plain) return plain;
  if (isStrictJson(decoded)) return [jsonField(decoded, 0, limits)];

  const text = withoutComments(fold(decoded));
  const scanned = scan(text, 2 + 2 * limits.states + SPARE_CELLS);
  if (scanned.jsonOffset !== undefined) return [jsonField(text, scanned.jsonOffset, limits)];
  if (BARE_TOKEN.test(decoded.trim())) return campaignInLink(decoded.trim());
  // A link beside numbers is only a note on them.
  return (scanned.cells.length === 0 && fieldsInText(decoded)) || readText(text, scanned, limits);
}

/** A fault in a text inside JSON has its line within that text, and the text's own path. */
function within({ path: root }: Origin, read: () => Held): Held {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || root.length === 0) throw error;
    const pathOf = (path?: string): string => [...root, ...(path ? [path] : [])].join(".");
    throw new InputError(error.faults.map((fault) => ({ ...fault, path: pathOf(fault.path) })));
  }
}

/** A request, or a solution that we gave out, and no campaign itself. */
function holdsFields(value: unknown, { takesOptions }: Reading, hasOther: boolean): value is Keys {
  if (value?.constructor !== Object) return false;
  const keys = Object.keys(value);
  if (keys.includes("k") || keys.includes("states")) return false;
  if (!hasOther && !keys.includes("input") && !keys.includes("s")) return false;
  return (
    takesOptions || keys.includes("plan") || keys.every((key) => /^(?:input|s|output)$/.test(key))
  );
}

/** A solution's results have the names of options. One that was changed since asks for something. */
function withoutResults(keys: Keys): Keys {
  const { plan, answer, collaborators = null, curve = null } = keys;
  if (!Array.isArray(plan) || answer === undefined) return keys;
  const recruited = plan.filter((step) => step?.gain === "collaborator").length;
  return {
    ...keys,
    plan: null,
    team: null,
    curve: Array.isArray(curve) ? null : curve,
    collaborators: collaborators === recruited ? null : collaborators,
  };
}
