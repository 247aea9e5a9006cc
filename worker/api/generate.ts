import { write } from "../core/campaign/write.ts";
import { generate } from "../core/cases/generate.ts";
import { numberOrText } from "../core/options.ts";
import type { ApiContext } from "./env.ts";
import { byName, fieldsInQuery } from "./options.ts";

export function replyWithCase(c: ApiContext): Response {
  const options = Object.entries(byName(fieldsInQuery(c))).map(([name, text]) => [
    name,
    numberOrText(text),
  ]);
  return c.text(write(generate(Object.fromEntries(options))));
}
