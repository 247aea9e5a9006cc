import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { decode } from "../core/campaign/reader/decode.ts";
import { readJson } from "../core/campaign/reader/json.ts";
import { checkValid } from "../core/check/check.ts";
import { validOptions } from "../core/options.ts";
import { readBody } from "./body.ts";
import type { ApiContext } from "./env.ts";
import { campaignInField } from "./request.ts";
import { checkRequestSchema } from "./schemas.ts";

export async function replyWithJudgement(c: ApiContext): Promise<Response> {
  const body = await readBody(c, (bytes) => readJson(decode(bytes), TASK_LIMITS));
  const { input, output } = validOptions(checkRequestSchema, body);
  return c.json(checkValid(campaignInField(input), output));
}
