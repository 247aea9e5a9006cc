import type { Field } from "../core/campaign/fields.ts";
import { write } from "../core/campaign/write.ts";
import { generate } from "../core/cases/generate.ts";
import { numberOrText } from "../core/options.ts";
import { fieldsInQuery } from "./carriers.ts";
import type { ApiContext } from "./env.ts";
import { byName } from "./request.ts";

export function replyWithCase(c: ApiContext): Response {
  const fields = fieldsInQuery(c).map(([name, text = ""]): Field<string> => [name, text]);
  const options = Object.entries(byName(fields)).map(([name, text]) => [name, numberOrText(text)]);
  return c.text(write(generate(Object.fromEntries(options))));
}
