import * as v from "valibot";
import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { campaignSchema } from "../core/campaign/schema.ts";

export const taskCampaignSchema = campaignSchema(TASK_LIMITS);

export const replyOptionsSchema = v.object({
  curve: v.pipe(
    v.optional(v.picklist(["true", "false"], "true or false"), "false"),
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

export const problemSchema = v.strictObject({
  type: v.string(),
  title: v.string(),
  status: v.number(),
  detail: v.string(),
  errors: v.optional(
    v.array(
      v.strictObject({
        code: v.string(),
        message: v.string(),
        line: v.optional(v.number()),
        column: v.optional(v.number()),
        path: v.optional(v.string()),
      }),
    ),
  ),
});

export type Problem = v.InferOutput<typeof problemSchema>;
