import type { ErrorHandler } from "hono";
import { describeFault, type Fault, InputError } from "../core/campaign/fault.ts";
import type { ApiContext, ApiEnv } from "./env.ts";
import { logFault } from "./log.ts";
import type { Problem } from "./schemas.ts";

export const PROBLEM_TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  404: "Not Found",
  405: "Method Not Allowed",
  413: "Content Too Large",
  429: "Too Many Requests",
  500: "Internal Server Error",
} as const;

/** An error reply in the form of RFC 9457. */
export function problem(
  c: ApiContext,
  status: keyof typeof PROBLEM_TITLES,
  detail: string,
  errors?: Fault[],
): Response {
  const body: Problem = {
    type: "about:blank",
    title: PROBLEM_TITLES[status],
    status,
    detail,
    errors,
  };
  return c.json(body, status, {
    "Content-Type": "application/problem+json",
    "Cache-Control": "no-store",
  });
}

export const replyToError: ErrorHandler<ApiEnv> = (error, c) => {
  if (error instanceof InputError) {
    return problem(c, 400, describeFault(error.faults[0]), error.faults);
  }
  logFault("unexpected-error", error);
  return problem(c, 500, "Something went wrong on our side. Please try again.");
};
