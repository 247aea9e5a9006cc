import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { decode } from "../core/campaign/reader/decode.ts";
import { readJson } from "../core/campaign/reader/json.ts";
import { readFields } from "../core/campaign/reader/parse.ts";
import { placeOfPath } from "../core/campaign/validate.ts";
import { checkValid } from "../core/check/check.ts";
import { validOptions } from "../core/options.ts";
import { readBody } from "./body.ts";
import type { ApiContext } from "./env.ts";
import { checkRequestSchema } from "./schemas.ts";

export async function replyWithJudgement(c: ApiContext): Promise<Response> {
  const body = await readBody(c, (bytes) => readJson(decode(bytes), TASK_LIMITS));
  const { input, output } = validOptions(checkRequestSchema, body);
  const origin = { path: ["input"], locate: placeOfPath };
  const { campaign } = readFields([["input", input, origin]], { limits: TASK_LIMITS });
  return c.json(checkValid(campaign, output));
}
