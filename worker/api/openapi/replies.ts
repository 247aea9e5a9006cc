import { PROBLEM_TITLES } from "../problem.ts";

export const HEADER_MEANINGS = {
  "RateLimit-Policy":
    'The limit that applied, such as "address";q=60;w=60: q requests in w seconds.',
  "Retry-After": "The seconds after which a request will be taken again.",
  "Cache-Status": "election; hit if the solution came from the cache, or election; fwd=miss.",
  "Cache-Control": "How long the reply may be kept.",
  ETag: "Names the reply, for If-None-Match.",
  "WWW-Authenticate": "Says that the Bearer key was refused.",
};

type HeaderName = keyof typeof HEADER_MEANINGS;

const PROBLEM_HEADERS: Partial<Record<number, HeaderName[]>> = {
  401: ["WWW-Authenticate"],
  429: ["Retry-After"],
};

function headers(names: HeaderName[] = []): object {
  return Object.fromEntries(
    ["RateLimit-Policy", ...names].map((name) => [name, { $ref: `#/components/headers/${name}` }]),
  );
}

/** A route's own reply, with the extra headers that it has, and those that every route may give. */
export function responses(
  method: "get" | "post",
  description: string,
  content: object,
  own: HeaderName[] = [],
): object {
  const statuses = [400, 401, ...(method === "post" ? ([413] as const) : []), 429, 500] as const;
  const problems = statuses.map((status) => [
    status,
    {
      description: PROBLEM_TITLES[status],
      headers: headers(PROBLEM_HEADERS[status]),
      content: { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } },
    },
  ]);
  const success = headers(method === "get" ? [...own, "ETag", "Cache-Control"] : own);
  const unchanged = { description: "If-None-Match names this reply.", headers: success };
  return {
    200: { description, headers: success, content },
    ...(method === "get" && { 304: unchanged }),
    ...Object.fromEntries(problems),
  };
}
