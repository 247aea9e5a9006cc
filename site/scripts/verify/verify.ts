import { printable } from "../../../worker/core/campaign/fault.ts";
import {
  checkBadInput,
  checkCache,
  checkClient,
  checkLink,
  checkRateLimit,
  checkSamples,
} from "./api.ts";
import { checkAddress, checkCompiler, checkPages, checkRelease } from "./files.ts";
import { Flaw, type Visitor, visitorOf } from "./visitor.ts";

/** KV and the limiter's window each take up to a minute. */
const PATIENCE_MS = 70_000;
const DEADLINE_MS = 170_000;

type Check = [name: string, run: (visitor: Visitor) => Promise<string>];

/** In a chain, a check is tried only if the first has passed. The download runs beside the API's waits. */
const FILE_CHECKS: Check[] = [
  ["The pages arrive, with their headers", checkPages],
  ["The site is this checkout's release", checkRelease],
  ["The compiler's files arrive, with their headers", checkCompiler],
];
const API_CHECKS: Check[] = [
  ["The samples get their answers", checkSamples],
  ["A share link opens", checkLink],
  ["Bad input gets its problem", checkBadInput],
  ["A new campaign is cached", checkCache],
  ["The Worker sees your address", checkClient],
  ["The rate limit bites", checkRateLimit],
];

/** Prints a line for each check of a site, and tells whether all passed. */
export async function verify(
  origin: string,
  print: (line: string) => void,
  patienceMs: number = PATIENCE_MS,
): Promise<boolean> {
  const visitor = visitorOf(origin, patienceMs, AbortSignal.timeout(DEADLINE_MS));

  async function passes([name, run]: Check): Promise<boolean> {
    try {
      print(`ok    ${name}: ${await run(visitor)}`);
      return true;
    } catch (error) {
      if (!(error instanceof Flaw)) throw error;
      print(printable(`FAIL  ${name}: ${error.message}\n      Likely cause: ${error.cause}`));
      return false;
    }
  }
  async function allPass([first, ...rest]: Check[]): Promise<boolean> {
    if (!(await passes(first))) return false;
    const results: boolean[] = [];
    for (const check of rest) results.push(await passes(check));
    return !results.includes(false);
  }

  if (!(await passes(["The address answers", checkAddress]))) return false;
  return !(await Promise.all([FILE_CHECKS, API_CHECKS].map(allPass))).includes(false);
}
