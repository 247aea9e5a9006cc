import * as v from "valibot";
import { TASK_LIMITS } from "../campaign/limits.ts";
import { campaignSchema } from "../campaign/schema.ts";
import { curvePointSchema, solutionSchema } from "./solution.ts";

/** A solution as the Worker sends it, and as the page draws it. */
export const solveReplySchema = v.strictObject({
  team: v.optional(
    v.pipe(
      v.strictObject({
        collaborators: solutionSchema.entries.collaborators,
        isBest: v.boolean(),
        best: v.pick(solutionSchema, ["hours", "answer", "collaborators"]),
      }),
      v.description(
        "Present if a count of collaborators was asked for. The other fields are then of the best plan with that count, and best has the least time of all.",
      ),
    ),
  ),
  ...solutionSchema.entries,
  input: campaignSchema(TASK_LIMITS),
  share: v.pipe(v.string(), v.description("The token for /?s= and /api/v1/solve?s=.")),
  curve: v.optional(v.array(curvePointSchema)),
});

export type SolveReply = v.InferOutput<typeof solveReplySchema>;
