import { randomBytes } from "node:crypto";

/** An address that no limiter has counted, in any process. It is only ever a header's value. */
export function newAddress() {
  const [first, second] = randomBytes(4).toString("hex").match(/..../g);
  return `2001:db8:${first}:${second}::1`;
}

/** The local limiter's windows follow the clock, and a count must not straddle two. */
export async function waitForRoomInWindow(seconds) {
  const left = 60_000 - (Date.now() % 60_000);
  if (left < seconds * 1000) await new Promise((done) => setTimeout(done, left + 100));
}
