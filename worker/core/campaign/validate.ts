import * as v from "valibot";
import {
  describeValue,
  excerpt,
  type Fault,
  InputError,
  MAX_FAULTS,
  type Place,
  refuse,
} from "./fault.ts";
import {
  type Campaign,
  campaignSchema,
  EXTENDED_LIMITS,
  type Limits,
  NO_COLLABORATOR,
  type State,
  TASK_LIMITS,
} from "./schema.ts";
import { counted } from "./words.ts";

/** The way to a value inside a campaign, such as `["states", 2, "b"]`. */
export type Path = (string | number)[];

const taskSchema = campaignSchema(TASK_LIMITS);
const extendedSchema = campaignSchema(EXTENDED_LIMITS);

/** Checks any value against the campaign schema. `locate` says where a path lies in the source. */
export function validate(
  value: unknown,
  limits: Limits = TASK_LIMITS,
  locate: (path: Path) => Place = placeOfPath,
): Campaign {
  // valibot would check every element of a huge list before its length.
  const states = (value as Partial<Campaign> | null)?.states;
  if (Array.isArray(states) && states.length > limits.states) {
    const message = `a campaign has at most ${limits.states} states; found ${states.length}`;
    refuse("over-limit", message, locate(["states"]));
  }

  const result = v.safeParse(limits === EXTENDED_LIMITS ? extendedSchema : taskSchema, value);
  if (!result.success) {
    const firstAtEachPath = new Map<string, Fault>();
    for (const issue of result.issues) {
      const { path, ...fault } = explain(issue, limits);
      if (!firstAtEachPath.has(`${path}`)) {
        firstAtEachPath.set(`${path}`, { ...fault, ...locate(path) });
      }
      if (firstAtEachPath.size === MAX_FAULTS) break;
    }
    throw new InputError([...firstAtEachPath.values()]);
  }

  for (const state of result.output.states) {
    if (state.b === NO_COLLABORATOR) state.b = null;
  }
  return result.output;
}

/** A path as people write it, such as `states[2].b`. */
export function placeOfPath(path: Path): Place {
  const steps = path.map((key) => {
    if (typeof key === "number") return `[${key}]`;
    return /^\w{1,30}$/.test(key) ? `.${key}` : `[${excerpt(key)}]`;
  });
  return path.length > 0 ? { path: steps.join("").replace(/^\./, "") } : {};
}

/** A value's name in the task's words, such as "B of state 3". */
export function nameOf([field, index, key]: Path): string {
  if (field === undefined) return "the campaign";
  if (index === undefined) return field === "states" ? "states" : `${field}`.toUpperCase();
  const state = `state ${Number(index) + 1}`;
  return key === undefined ? state : `${`${key}`.toUpperCase()} of ${state}`;
}

function expectation(path: Path, limits: Limits): string {
  const expectations: Record<string, string> = {
    k: "a whole number from 1 to N",
    states: "a list of one state or more",
    a: `a whole number from 1 to ${limits.hours}`,
    b: `-1 or a whole number from A to ${limits.hours}`,
  };
  if (path.length === 0) return 'an object with "k" and "states"';
  return expectations[path[path.length - 1]] ?? 'an object with "a" and "b"';
}

type Explanation = Pick<Fault, "code" | "message"> & { path: Path };

function explain(issue: v.BaseIssue<unknown>, limits: Limits): Explanation {
  const path = (issue.path ?? []).map((item) => item.key) as Path;
  const last = issue.path?.at(-1);
  const mustBe = (code: Fault["code"], at: Path, found: string): Explanation => ({
    code,
    path: at,
    message: `${nameOf(at)} must be ${expectation(at, limits)}; found ${found}`,
  });

  if (last?.origin === "key") {
    // valibot takes a list for an object, and then complains of its keys.
    if (Array.isArray(last.input)) return mustBe("wrong-type", path.slice(0, -1), "a list");
    if (issue.expected !== "never") return mustBe("missing", path, `no key "${last.key}"`);
    const known = path.length === 1 ? '"k" and "states"' : '"a" and "b"';
    const message = `unknown key ${excerpt(`${last.key}`)}; the keys here are ${known}`;
    return { code: "unknown-key", path, message };
  }

  if (issue.type === "check" && last?.key === "k") {
    const { k, states } = issue.input as Campaign;
    const message = `K is more than N: ${k} votes cannot be won from ${counted(states.length, "state")}`;
    return { code: "k-above-n", path, message };
  }
  if (issue.type === "check") {
    const { a, b } = issue.input as State;
    const message = `${nameOf(path)} must be -1 or at least A, which is ${a}; found ${b}`;
    return { code: "b-below-a", path, message };
  }

  const found = describeValue(issue.input);
  if (issue.type === "min_length") return mustBe("missing", path, "an empty list");
  if (issue.type === "integer") return mustBe("not-whole", path, found);
  if (issue.type === "min_value") return mustBe("out-of-range", path, found);
  if (issue.type !== "max_value") return mustBe("wrong-type", path, found);
  return mustBe(last?.key === "k" ? "k-above-n" : "over-limit", path, found);
}
