import { write } from "../core/campaign/write.ts";
import { generate } from "../core/cases/generate.ts";
import type { ApiContext } from "./env.ts";

export function replyWithCase(c: ApiContext): Response {
  // What is not plainly a number stays text, for the generator's schema to take or refuse.
  const options = Object.entries(c.req.query()).map(([name, value]) => [
    name,
    /^\d+$/.test(value ?? "") ? Number(value) : value,
  ]);
  return c.text(write(generate(Object.fromEntries(options))));
}
