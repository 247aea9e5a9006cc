type FaultEvent =
  | "cache-read-failed"
  | "cache-entry-corrupt"
  | "cache-write-failed"
  | "limiter-failed"
  | "unexpected-error";

/** Logs one line of JSON, whose fields Workers Logs can filter on. */
export function logFault(event: FaultEvent, error?: unknown): void {
  const cause = error instanceof Error ? { error: error.message, stack: error.stack } : { error };
  console.error(JSON.stringify({ event, ...cause }));
}
