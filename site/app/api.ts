import type { Problem, SolveReply } from "../../worker/api/schemas.ts";
import type { Campaign } from "../../worker/core/campaign/schema.ts";
import { encodeToken } from "../../worker/core/campaign/share.ts";
import type { Judgement } from "../../worker/core/practice/judgement.ts";

const PATIENCE_MS = 20_000;

/** A reply that has its curve. */
export type Solved = Required<SolveReply>;

/** A request that got no answer, in words for the user. */
export class ApiError extends Error {
  /** For a 429, the time from which a request will be taken again. */
  readonly retryAt?: number;

  constructor(message: string, retryAt?: number) {
    super(message);
    this.retryAt = retryAt;
  }
}

/** By GET, so that Back and Forward are served from the browser's cache. */
export function fetchSolution(campaign: Campaign): Promise<Solved> {
  return call(`solve?s=${encodeToken(campaign)}&curve=true`, (reply) => reply.json());
}

export function fetchJudgement(input: Campaign, output: string): Promise<Judgement> {
  const body = JSON.stringify({ input, output });
  return call("check", (reply) => reply.json(), { method: "POST", body });
}

export function fetchCase(options: Record<string, string>): Promise<string> {
  return call(`generate?${new URLSearchParams(options)}`, (reply) => reply.text());
}

async function call<T>(
  path: string,
  read: (reply: Response) => Promise<T>,
  init?: RequestInit,
): Promise<T> {
  try {
    const reply = await fetch(`/api/v1/${path}`, {
      ...init,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (reply.ok) return await read(reply);
    throw await refusal(reply);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw new ApiError(
      navigator.onLine
        ? "No answer came from the server. Check your connection."
        : "You are offline.",
    );
  }
}

async function refusal(reply: Response): Promise<ApiError> {
  if (reply.status === 429) {
    const seconds = Number(reply.headers.get("Retry-After")) || 60;
    return new ApiError("Too many requests from your address.", Date.now() + seconds * 1000);
  }
  const problem: Partial<Problem> = await reply.json().catch(() => ({}));
  return new ApiError(
    reply.status < 500 && problem.detail
      ? `Refused: ${problem.detail}.`.replace(/\.\.$/, ".")
      : `The server had a fault (error ${reply.status}). Your input is kept.`,
  );
}
