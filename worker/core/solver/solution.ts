import * as v from "valibot";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const stepSchema = v.strictObject({
  state: v.pipe(count, v.description("The state, counted from 1 in input order.")),
  gain: v.pipe(
    v.picklist(["collaborator", "vote"]),
    v.description("A collaborator comes with the state's vote."),
  ),
  speakers: v.pipe(count, v.description("Rie and her collaborators, who all speak here.")),
  start: v.number(),
  end: v.number(),
});

export const solutionSchema = v.strictObject({
  hours: v.pipe(v.number(), v.description("The least time, as the nearest double.")),
  answer: v.pipe(v.string(), v.description("The line a judge wants: the time to 15 decimals.")),
  fraction: v.pipe(v.string(), v.description("The plan's exact time, in lowest terms.")),
  collaborators: count,
  plan: v.array(stepSchema),
  subtasks: v.pipe(v.array(count), v.description("The subtasks that the campaign fits.")),
});

export const curvePointSchema = v.strictObject({ collaborators: count, hours: v.number() });

/** One speech of a plan: everyone speaks in `state` from `start` to `end`. */
export type Step = v.InferOutput<typeof stepSchema>;

/** The least time, and a plan that takes it. */
export type Solution = v.InferOutput<typeof solutionSchema>;

/** The least time with exactly so many collaborators. */
export type CurvePoint = v.InferOutput<typeof curvePointSchema>;
