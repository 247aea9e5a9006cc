import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { decode } from "../core/campaign/reader/decode.ts";
import { campaignInJson, readJson } from "../core/campaign/reader/json.ts";
import { parse } from "../core/campaign/reader/parse.ts";
import { checkValid } from "../core/check/check.ts";
import { validOptions } from "../core/options.ts";
import { readBody } from "./body.ts";
import type { ApiContext } from "./env.ts";
import { checkRequestSchema } from "./schemas.ts";

export async function replyWithJudgement(c: ApiContext): Promise<Response> {
  const body = await readBody(c, (bytes) => readJson(decode(bytes), TASK_LIMITS));
  const { input, output } = validOptions(checkRequestSchema, body);
  const campaign = campaignInJson({ input }, { limits: TASK_LIMITS, readInner: parse });
  return c.json(checkValid(campaign, output));
}
