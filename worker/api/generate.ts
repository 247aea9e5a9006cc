import { write } from "../core/campaign/write.ts";
import { generate } from "../core/cases/generate.ts";
import { numberOrText } from "../core/options.ts";
import type { ApiContext } from "./env.ts";

export function replyWithCase(c: ApiContext): Response {
  const options = Object.entries(c.req.query()).map(([name, text = ""]) => [
    name,
    numberOrText(text),
  ]);
  return c.text(write(generate(Object.fromEntries(options))));
}
