import type { ErrorHandler } from "hono";
import { accepts } from "hono/accepts";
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

/** An error reply in the form of RFC 9457, or as plain text for a person in a browser. */
export function problem(
  c: ApiContext,
  status: keyof typeof PROBLEM_TITLES,
  detail: string,
  errors?: Fault[],
): Response {
  const headers = { "Cache-Control": "no-store", Vary: "Accept" };
  if (isBrowsing(c)) {
    const causes = errors?.map(describeFault).join("\n") ?? detail;
    const text = `Error ${status}: ${PROBLEM_TITLES[status]}\n\n${causes}\n\nGo back to try again.\n`;
    return c.text(text, status, headers);
  }
  const body: Problem = {
    type: "about:blank",
    title: PROBLEM_TITLES[status],
    status,
    detail,
    errors,
  };
  return c.json(body, status, { ...headers, "Content-Type": "application/problem+json" });
}

export function isBrowsing(c: ApiContext): boolean {
  const supports = ["application/problem+json", "application/json", "text/html"];
  const wanted = accepts(c, { header: "Accept", supports, default: supports[0] });
  // Java's own HTTP client asks for HTML unless it is told otherwise.
  return wanted === "text/html" && !c.req.header("User-Agent")?.startsWith("Java/");
}

export const replyToError: ErrorHandler<ApiEnv> = (error, c) => {
  if (error instanceof InputError) {
    return problem(c, 400, describeFault(error.faults[0]), error.faults);
  }
  logFault("unexpected-error", error);
  return problem(c, 500, "Something went wrong on our side. Please try again.");
};
