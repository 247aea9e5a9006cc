import type { Campaign } from "../../../worker/core/campaign/schema.ts";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import type { Judgement } from "../../../worker/core/check/judgement.ts";
import type { SolveReply } from "../../../worker/core/solver/reply.ts";
import { solveWords } from "../languages/current.ts";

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

class Refusal extends ApiError {}

/** By GET, so that Back and Forward are served from the browser's cache. */
export function fetchSolution(campaign: Campaign): Promise<Solved> {
  return call(`solve?s=${encodeToken(campaign)}&curve=true`, (reply) => reply.json());
}

export function fetchTeamPlan(share: string, collaborators: number): Promise<SolveReply> {
  return call(`solve?s=${share}&collaborators=${collaborators}`, (reply) => reply.json());
}

export function fetchJudgement(input: Campaign, output: string): Promise<Judgement> {
  const body = JSON.stringify({ input, output });
  return call("check", (reply) => reply.json(), { method: "POST", body });
}

export async function fetchCase(options: Record<string, string>): Promise<string> {
  try {
    return await call(`generate?${new URLSearchParams(options)}`, (reply) => reply.text());
  } catch (error) {
    // The form can be refused for one reason alone, and the API gives that in English.
    if (!(error instanceof Refusal)) throw error;
    throw new ApiError(solveWords.noSuchCase(options.shape, options.subtask));
  }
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
    throw new ApiError(navigator.onLine ? solveWords.noAnswer : solveWords.offline);
  }
}

async function refusal(reply: Response): Promise<ApiError> {
  const text = await reply.text();
  // Cloudflare's own refusals are HTML or plain text, and name its error by number.
  if (!reply.headers.get("Content-Type")?.includes("problem+json")) {
    if (/\b1027\b/.test(text)) {
      return new ApiError(solveWords.overQuota);
    }
    if (/\b1102\b/.test(text)) {
      return new ApiError(solveWords.overCpu);
    }
    // Past the daily quota, Pages may serve its static files in the API's place.
    if (reply.status === 404 || reply.status === 405) return new ApiError(solveWords.unavailable);
  } else if (reply.status < 500 && reply.status !== 429) {
    const { detail }: { detail: string } = JSON.parse(text);
    return new Refusal(solveWords.refused(detail.replace(/\.$/, "")));
  }
  if (reply.status === 429) {
    const seconds = Number(reply.headers.get("Retry-After")) || 60;
    return new ApiError(solveWords.tooMany, Date.now() + seconds * 1000);
  }
  return new ApiError(
    reply.status < 500 ? solveWords.turnedAway(reply.status) : solveWords.serverFault(reply.status),
  );
}
