import * as v from "valibot";
import type { FaultCode } from "../core/campaign/fault.ts";
import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { campaignSchema } from "../core/campaign/schema.ts";

export const taskCampaignSchema = campaignSchema(TASK_LIMITS);

export const replyOptionsSchema = v.object({
  curve: v.pipe(
    v.optional(v.picklist(["true", "on", "false"], "true or false"), "false"),
    v.description("Adds the least time for each count of collaborators."),
  ),
  collaborators: v.pipe(
    v.optional(v.string()),
    v.description(
      "Gives the best plan with exactly so many: 0 to K − 1, or to as many as are on offer.",
    ),
  ),
  format: v.pipe(
    v.optional(v.picklist(["json", "text"], "json or text")),
    v.description("text gives the answer line alone. The default follows the Accept header."),
  ),
});

export const campaignQuerySchema = v.object({
  s: v.pipe(v.optional(v.string()), v.description("A share token. Give either this or input.")),
  input: v.pipe(v.optional(v.string()), v.description("A campaign, such as 3 3 1 5 2 3 4 5.")),
});

/** The input is left to the reader, whose faults say more. */
export const checkRequestSchema = v.strictObject(
  {
    input: v.unknown(),
    output: v.pipe(
      v.string('text in quotes, such as "5.5"'),
      v.description("What the program printed. It is text, so that no digit is lost."),
    ),
  },
  'an object with the keys "input" and "output"',
);

export const clientSchema = v.strictObject({
  address: v.pipe(v.nullable(v.string()), v.description("The address that the rate limit counts.")),
});

const FAULT_MEANINGS: Record<FaultCode, string> = {
  empty: "There is no campaign.",
  syntax: "The JSON or the form is malformed, or the body broke off.",
  "wrong-type": "A value is of the wrong kind, or the body is binary or compressed.",
  "not-a-number": "A word stands where a number should.",
  "not-whole": "A number has a fraction.",
  ambiguous: "It can be read in two ways, or is given twice.",
  "out-of-range": "A number is too small.",
  "over-limit": "A number, or the campaign, is larger than the task allows.",
  "b-below-a": "A state's B is less than its A.",
  "k-above-n": "More votes are needed than there are states.",
  missing: "A value is missing.",
  extra: "There is a value too many.",
  "unknown-key": "The JSON has a key that is not known.",
  "duplicate-key": "The JSON has a key twice.",
  "too-large": "The request is past a limit, or its JSON is nested too deep.",
  "damaged-token": "The share token was cut or altered.",
  "bad-option": "An option is misspelt, or its value is not allowed.",
  "stripped-line-ends": "The body has no line ends, as after curl -d @FILE.",
};

const faultCodeSchema = v.pipe(
  v.picklist(Object.keys(FAULT_MEANINGS)),
  v.description(
    [
      "A later release may add codes.",
      ...Object.entries(FAULT_MEANINGS).map(([code, meaning]) => `- ${code}: ${meaning}`),
    ].join("\n"),
  ),
);

export const problemSchema = v.strictObject({
  type: v.string(),
  title: v.string(),
  status: v.number(),
  detail: v.string(),
  errors: v.optional(
    v.array(
      v.strictObject({
        code: faultCodeSchema,
        message: v.string(),
        line: v.optional(v.number()),
        column: v.optional(v.number()),
        path: v.optional(v.string()),
      }),
    ),
  ),
});

export type Problem = v.InferOutput<typeof problemSchema>;
