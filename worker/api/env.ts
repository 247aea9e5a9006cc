import type { Context } from "hono";

/** The bindings of wrangler.toml, and the secret. */
export interface Bindings {
  CACHE: KVNamespace;
  ADDRESS_LIMITER: RateLimit;
  KEY_LIMITER: RateLimit;
  ADDRESS_QUOTA: number;
  KEY_QUOTA: number;
  /** API keys, parted by commas or white space. */
  API_KEYS?: string;
}

export interface ApiEnv {
  Bindings: Bindings;
}

export type ApiContext = Context<ApiEnv>;
