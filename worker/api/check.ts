import { InputError } from "../core/campaign/fault.ts";
import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { decode } from "../core/campaign/reader/decode.ts";
import { readJson } from "../core/campaign/reader/json.ts";
import { parse } from "../core/campaign/reader/parse.ts";
import type { Campaign } from "../core/campaign/schema.ts";
import { validate } from "../core/campaign/validate.ts";
import { checkValid } from "../core/check/check.ts";
import { validOptions } from "../core/options.ts";
import type { ApiContext } from "./env.ts";
import { checkRequestSchema } from "./schemas.ts";

export async function replyWithJudgement(c: ApiContext): Promise<Response> {
  const body = readJson(decode(await c.req.arrayBuffer()), TASK_LIMITS);
  const { input, output } = validOptions(checkRequestSchema, body);
  return c.json(checkValid(campaignIn(input), output));
}

/** A fault's path starts at the body. Its line and column count within the input's own text. */
function campaignIn(input: unknown): Campaign {
  try {
    return typeof input === "string" ? parse(input) : validate(input);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map((fault) => ({
        ...fault,
        path: fault.path ? `input.${fault.path}` : "input",
      })),
    );
  }
}
