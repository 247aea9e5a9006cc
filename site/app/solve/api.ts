import * as v from "valibot";
import type { Campaign } from "../../../worker/core/campaign/schema.ts";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import type { ShapeName } from "../../../worker/core/cases/shape-names.ts";
import type { Judgement } from "../../../worker/core/check/judgement.ts";
import type { SolveReply } from "../../../worker/core/solver/reply.ts";
import { solveWords } from "../languages/current.ts";
import { readText } from "./input/draft.ts";

const PATIENCE_MS = 20_000;

/** A reply that has its curve. */
export type Solved = SolveReply & Required<Pick<SolveReply, "curve">>;

// Only what the page draws is asked for, so that a newer API's fields pass.
const numbers = (...names: string[]): v.ObjectEntries =>
  Object.fromEntries(names.map((name) => [name, v.number()]));
const listOf = (entries: v.ObjectEntries): v.GenericSchema =>
  v.pipe(v.array(v.object(entries)), v.minLength(1));
const solutionOf = (share: string): v.ObjectEntries => ({
  ...numbers("hours", "collaborators"),
  share: v.literal(share),
  answer: v.string(),
  fraction: v.string(),
  subtasks: v.array(v.number()),
  plan: listOf(numbers("state", "speakers", "start", "end")),
  input: v.object({ states: listOf(numbers("a")) }),
});

/** A reader of JSON with those entries. */
function jsonWith<T>(entries: v.ObjectEntries): (text: string) => T | undefined {
  return (text) => {
    try {
      const value = JSON.parse(text);
      return v.is(v.object(entries), value) ? (value as T) : undefined;
    } catch {
      return undefined;
    }
  };
}

/** A request that got no answer, in words for the user. */
export class ApiError extends Error {
  /** For a 429, the time from which a request will be taken again. */
  readonly retryAt?: number;
  /** Whether another try would end the same way. */
  readonly isFinal: boolean = false;

  constructor(message: string, retryAt?: number) {
    super(message);
    this.retryAt = retryAt;
  }
}

class Refusal extends ApiError {
  override readonly isFinal = true;
}

/** By GET, so that Back and Forward are served from the browser's cache. */
export function fetchSolution(campaign: Campaign): Promise<Solved> {
  const share = encodeToken(campaign);
  const curve = listOf(numbers("collaborators", "hours"));
  return call(`solve?s=${share}&curve=true`, jsonWith<Solved>({ ...solutionOf(share), curve }));
}

export function fetchTeamPlan(share: string, collaborators: number): Promise<SolveReply> {
  const entries = { ...solutionOf(share), collaborators: v.literal(collaborators) };
  return call(`solve?s=${share}&collaborators=${collaborators}`, jsonWith<SolveReply>(entries));
}

export function fetchJudgement(input: Campaign, output: string): Promise<Judgement> {
  const body = JSON.stringify({ input, output });
  const verdict = v.picklist(["accepted", "wrong-answer", "format-error"]);
  return call("check", jsonWith<Judgement>({ verdict, expected: v.string() }), {
    method: "POST",
    body,
  });
}

export async function fetchCase(options: Record<string, string>): Promise<string> {
  try {
    return await call(`generate?${new URLSearchParams(options)}`, (text) =>
      readText(text).campaign ? text : undefined,
    );
  } catch (error) {
    // The form can be refused for one reason alone, and the API gives that in English.
    if (!(error instanceof Refusal)) throw error;
    const shape = solveWords.shapes[options.shape as ShapeName];
    throw new Refusal(solveWords.noSuchCase(shape, options.subtask));
  }
}

async function call<T>(
  path: string,
  read: (text: string) => T | undefined,
  init?: RequestInit,
): Promise<T> {
  try {
    const reply = await fetch(`/api/v1/${path}`, {
      ...init,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const text = await reply.text();
    // A school's proxy or a network's sign-in page may answer in the server's place.
    const answer = reply.ok ? read(text) : undefined;
    if (answer !== undefined) return answer;
    throw refusal(reply, text);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw new ApiError(navigator.onLine ? solveWords.noAnswer : solveWords.offline);
  }
}

function refusal(reply: Response, text: string): ApiError {
  if (reply.ok) return new ApiError(solveWords.intercepted);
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
