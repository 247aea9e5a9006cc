import type { Campaign } from "../../../worker/core/campaign/schema.ts";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import type { Judgement } from "../../../worker/core/judge/output/judgement.ts";
import type { SolveReply } from "../../../worker/core/solver/reply.ts";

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
    // A network's sign-in page may answer in the server's place.
    const isPage = reply.headers.get("Content-Type")?.includes("html");
    if (reply.ok && !isPage) return await read(reply);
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
  const text = await reply.text();
  // Cloudflare's own refusals are HTML or plain text, and name its error by number.
  if (!reply.headers.get("Content-Type")?.includes("problem+json")) {
    if (/\b1027\b/.test(text)) {
      return new ApiError("The site has used up today's requests. They start anew at 00:00 UTC.");
    }
    if (/\b1102\b/.test(text)) {
      return new ApiError("The server ran out of computing time. Another try usually works.");
    }
  } else if (reply.status < 500 && reply.status !== 429) {
    const { detail }: { detail: string } = JSON.parse(text);
    return new ApiError(`Refused: ${detail}.`.replace(/\.\.$/, "."));
  }
  if (reply.status === 429) {
    const seconds = Number(reply.headers.get("Retry-After")) || 60;
    return new ApiError("Too many requests from your address.", Date.now() + seconds * 1000);
  }
  return new ApiError(
    reply.status < 500
      ? `The request was turned away before it reached the solver (error ${reply.status}). Your input is kept.`
      : `The server had a fault (error ${reply.status}). Your input is kept.`,
  );
}
