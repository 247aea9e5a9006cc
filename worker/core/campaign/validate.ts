import * as v from "valibot";
import { faultWords } from "../wording/index.ts";
import {
  describeValue,
  excerpt,
  type Fault,
  InputError,
  MAX_FAULTS,
  type Place,
  refuse,
} from "./fault.ts";
import { EXTENDED_LIMITS, type Limits, NO_COLLABORATOR, TASK_LIMITS } from "./limits.ts";
import { plainCampaign } from "./plain.ts";
import { type Campaign, campaignSchema, type State } from "./schema.ts";

/** The way to a value inside a campaign, such as `["states", 2, "b"]`. */
export type Path = (string | number)[];

const { values } = faultWords;
const taskSchema = campaignSchema(TASK_LIMITS);
const extendedSchema = campaignSchema(EXTENDED_LIMITS);

/** Checks any value against the campaign schema. `locate` says where a path lies in the source. */
export function validate(
  value: unknown,
  limits: Limits = TASK_LIMITS,
  locate: (path: Path) => Place = placeOfPath,
): Campaign {
  const plain = plainCampaign(value, limits);
  if (plain) return plain;

  // valibot would check every element of a huge list before its length.
  const states = (value as Partial<Campaign> | null)?.states;
  if (Array.isArray(states) && states.length > limits.states) {
    refuse(
      "over-limit",
      faultWords.tooManyStates(limits.states, states.length),
      locate(["states"]),
    );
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
  if (field === undefined) return values.campaign;
  if (index === undefined) return field === "states" ? "states" : `${field}`.toUpperCase();
  const state = Number(index) + 1;
  return key === undefined ? values.state(state) : values.ofState(`${key}`.toUpperCase(), state);
}

function expectation(path: Path, limits: Limits): string {
  const expectations: Record<string, string> = {
    k: values.upTo("N"),
    states: values.statesShape,
    a: values.upTo(limits.hours),
    b: values.rangeOfB(limits.hours),
  };
  if (path.length === 0) return values.campaignShape;
  return expectations[path[path.length - 1]] ?? values.stateShape;
}

type Explanation = Pick<Fault, "code" | "message"> & { path: Path };

function explain(issue: v.BaseIssue<unknown>, limits: Limits): Explanation {
  const path = (issue.path ?? []).map((item) => item.key) as Path;
  const last = issue.path?.at(-1);
  const mustBe = (code: Fault["code"], at: Path, found: string): Explanation => ({
    code,
    path: at,
    message: faultWords.mustBe(nameOf(at), expectation(at, limits), found),
  });

  if (last?.origin === "key") {
    // valibot takes a list for an object, and then complains of its keys.
    if (Array.isArray(last.input)) return mustBe("wrong-type", path.slice(0, -1), values.list);
    if (issue.expected !== "never") return mustBe("missing", path, values.noKey(`${last.key}`));
    const [first, second] = path.length === 1 ? ["k", "states"] : ["a", "b"];
    const message = faultWords.unknownKey(excerpt(`${last.key}`), first, second);
    return { code: "unknown-key", path, message };
  }

  if (issue.type === "check" && last?.key === "k") {
    const { k, states } = issue.input as Campaign;
    return { code: "k-above-n", path, message: faultWords.kAboveN(k, states.length) };
  }
  if (issue.type === "check") {
    const { a, b } = issue.input as State;
    return { code: "b-below-a", path, message: faultWords.bBelowA(nameOf(path), a, Number(b)) };
  }

  const found = describeValue(issue.input);
  if (issue.type === "min_length") return mustBe("missing", path, values.emptyList);
  if (issue.type === "integer") return mustBe("not-whole", path, found);
  if (issue.type === "min_value") return mustBe("out-of-range", path, found);
  if (issue.type !== "max_value") return mustBe("wrong-type", path, found);
  return mustBe(last?.key === "k" ? "k-above-n" : "over-limit", path, found);
}
