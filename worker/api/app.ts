import { Hono } from "hono";
import { replyWithJudgement } from "./check.ts";
import type { ApiEnv } from "./env.ts";
import { replyWithCase } from "./generate.ts";
import { withMiddleware } from "./middleware.ts";
import { openApiDocument } from "./openapi/document.ts";
import { problem, replyToError } from "./problem.ts";
import { replyWithClient } from "./rate-limit.ts";
import { requestInBody, requestInQuery } from "./request.ts";
import { replyWithSolution } from "./solve.ts";

export const app = withMiddleware(new Hono<ApiEnv>({ strict: false }));

app.get("/api/v1/solve", (c) => replyWithSolution(c, requestInQuery(c)));
app.post("/api/v1/solve", async (c) => replyWithSolution(c, await requestInBody(c)));
app.post("/api/v1/check", replyWithJudgement);
app.get("/api/v1/generate", replyWithCase);
app.get("/api/v1/client", replyWithClient);
app.get("/api/v1/openapi.json", (c) => c.json(openApiDocument(new URL(c.req.url).origin)));

app.notFound((c) => problem(c, 404, "There is no such route. /api/v1/openapi.json lists them."));
app.onError(replyToError);
