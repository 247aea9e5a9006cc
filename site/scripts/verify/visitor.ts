import { setTimeout as sleep } from "node:timers/promises";
import { EnvHttpProxyAgent, fetch, type Headers, type RequestInit } from "undici";

/** What a check found, and its likely cause. */
export class Flaw extends Error {
  override readonly cause: string;

  constructor(found: string, cause: string) {
    super(found);
    this.cause = cause;
  }
}

export function demand(holds: unknown, found: string, cause: string): asserts holds {
  if (!holds) throw new Flaw(found, cause);
}

export interface Reply {
  /** Where it came from, after any redirects. */
  url: URL;
  status: number;
  headers: Headers;
  bytes: Buffer;
  text: () => string;
  /** An empty object if the body is no JSON. */
  json: () => Record<string, unknown>;
}

/** Someone who uses the site from outside. */
export interface Visitor {
  /** Sends all later requests to another origin. */
  moveTo: (origin: string) => void;
  /** One request, whatever its reply. */
  send: (path: string, init?: RequestInit) => Promise<Reply>;
  /** A request to the API, which waits out a rate limit that earlier requests have used up. */
  call: (route: string, init?: RequestInit) => Promise<Reply>;
  /** Tries until a result is good or the patience (or a share of it) is spent, and returns the last. */
  until: <T>(
    attempt: () => Promise<T>,
    isGood: (result: T) => boolean,
    share?: number,
  ) => Promise<T>;
}

/** Within one spell of patience, which keeps the polling well under the rate limit. */
const TRIES = 20;

export function visitorOf(first: string, patienceMs: number, deadline: AbortSignal): Visitor {
  // As wrangler does: by HTTPS_PROXY, HTTP_PROXY and NO_PROXY, and straight to this machine.
  const noProxy = process.env.no_proxy || process.env.NO_PROXY || "localhost,127.0.0.1,::1";
  const dispatcher = new EnvHttpProxyAgent({ noProxy });
  let origin = first;
  const moveTo = (next: string): void => {
    origin = next;
  };

  async function send(path: string, init?: RequestInit): Promise<Reply> {
    try {
      const reply = await fetch(origin + path, { ...init, dispatcher, signal: deadline });
      const bytes = Buffer.from(await reply.arrayBuffer());
      const text = (): string => bytes.toString();
      return {
        url: new URL(reply.url),
        status: reply.status,
        headers: reply.headers,
        bytes,
        text,
        json: () => jsonIn(text()),
      };
    } catch (error) {
      demand(
        !deadline.aborted,
        `time ran out at ${path.slice(0, 60)}`,
        "The site hangs, or this line is very slow.",
      );
      const { message } = ((error as Error).cause ?? error) as Error;
      throw new Flaw(
        `${path.slice(0, 60)} got no reply: ${message}`,
        "The address is mistyped, or the deploy did not finish; or this network blocks it, or needs a proxy (HTTPS_PROXY).",
      );
    }
  }

  const until: Visitor["until"] = async (attempt, isGood, share = 1) => {
    const end = Date.now() + share * patienceMs;
    for (;;) {
      const result = await attempt();
      if (isGood(result) || Date.now() >= end || deadline.aborted) return result;
      await sleep(patienceMs / TRIES);
    }
  };

  async function call(route: string, init?: RequestInit): Promise<Reply> {
    const reply = await until(
      () => send(`/api/v1/${route}`, init),
      ({ status, headers }) => status !== 429 || !headers.has("RateLimit-Policy"),
    );
    const found = `/api/v1/${route.split("?")[0]} gave status ${reply.status}`;
    demand(
      reply.headers.has("RateLimit-Policy"),
      `${found}, not from the Worker`,
      whoAnswered(reply),
    );
    demand(
      reply.status !== 429,
      `${found} for over a minute`,
      "Others use up this address's limit, or all visitors share one.",
    );
    return reply;
  }

  return { moveTo, send, call, until };
}

function jsonIn(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

function whoAnswered({ status, text }: Reply): string {
  if (/\b1027\b/.test(text()))
    return "Today's requests are used up. They start anew at midnight UTC.";
  if (/\b1102\b/.test(text())) return "The Worker ran over its CPU limit.";
  if (status === 403)
    return "Cloudflare's own security refuses scripts. On a domain of your own, turn off Bot Fight Mode and Browser Integrity Check for /api/*.";
  if (status === 404 || status === 405)
    return "The Pages function is missing, or today's requests are used up and Pages serves files in its place.";
  return "The Pages project is not bound to the Worker, or a proxy answers in its place. Run `npm run deploy` again.";
}
