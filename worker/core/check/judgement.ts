import * as v from "valibot";

const hintSchema = v.strictObject({
  code: v.picklist([
    "greedy",
    "six-digits",
    "whole-number",
    "collaborator-count",
    "too-low",
    "no-output",
    "exponent",
    "not-finite",
    "extra-output",
    "not-a-number",
  ]),
  message: v.string(),
  collaborators: v.pipe(
    v.optional(v.number()),
    v.description("For collaborator-count: the count whose best time the output matches."),
  ),
});

export const judgementSchema = v.strictObject({
  verdict: v.picklist(["accepted", "wrong-answer", "format-error"]),
  expected: v.pipe(v.string(), v.description("The right answer line.")),
  difference: v.pipe(
    v.nullable(v.string()),
    v.description("The output less the exact time, as a decimal. Null for a format error."),
  ),
  hint: v.nullable(hintSchema),
});

/** A possible mistake behind a rejected output. */
export type Hint = v.InferOutput<typeof hintSchema>;

/** What a judge makes of one output. */
export type Judgement = v.InferOutput<typeof judgementSchema>;
