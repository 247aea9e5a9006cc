import * as v from "valibot";
import { describeValue, InputError } from "./campaign/fault.ts";
import { placeOfPath } from "./campaign/validate.ts";

/** Checks named options against a schema whose messages say what each one must be. */
export function validOptions<Schema extends v.GenericSchema>(
  schema: Schema,
  options: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, options, { abortPipeEarly: true });
  if (result.success) return result.output;
  throw new InputError(
    result.issues.map(({ path, message, input }) => ({
      code: "bad-option",
      message: `expected ${message}; found ${describeValue(input)}`,
      ...placeOfPath(path ? [`${path[0].key}`] : []),
    })),
  );
}

/** An option typed as text. What is not plainly a number stays text, for a schema to take or refuse. */
export function numberOrText(text: string): number | string {
  return /^-?\d+$/.test(text) ? Number(text) : text;
}
