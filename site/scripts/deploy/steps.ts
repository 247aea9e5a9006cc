import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { WRANGLER } from "../wrangler.ts";

/** Git ignores this folder. */
export const WORK_FOLDER = resolve(".wrangler/publishing");
/** Where wrangler records how a command ended, a line of JSON for each event. */
const EVENTS = resolve(WORK_FOLDER, "events.ndjson");

/** wrangler would look for these in the folder that it works in, which for the site is not this one. */
const ENV_FILES = [".env", ".env.local"]
  .filter((file) => existsSync(file))
  .map((file) => `--env-file=${resolve(file)}`);

const LOG_IN =
  "Log in with `npx wrangler login`. If you use CLOUDFLARE_API_TOKEN, it needs to edit Workers Scripts, Workers KV Storage and Cloudflare Pages.";

/** By Cloudflare's error code or wrangler's words, whichever step they come in. */
const REMEDIES: [RegExp, string][] = [
  [/\b10034\b/, "Verify the account's e-mail address, by the link that Cloudflare has sent to it."],
  [
    /\b10063\b|workers\.dev subdomain/,
    "Give the account a workers.dev subdomain: open Workers & Pages in the dashboard once.",
  ],
  [
    /more than one account|retrieve account IDs/i,
    "Set CLOUDFLARE_ACCOUNT_ID to the account to publish to. Its overview in the dashboard shows the id.",
  ],
  [/\b(?:10000|9106|9109|6003)\b|CLOUDFLARE_API_TOKEN|authenticat|^40[13] /im, LOG_IN],
  [/fetch failed|connection error|timed? ?out/i, "Check your connection to Cloudflare."],
];

export interface Step {
  /** Ends the sentence "The deploy stopped while …". */
  doing: string;
  /** What to do about a refusal that has no remedy of its own. */
  remedy: string;
}

export function stop({ doing, remedy }: Step, cause = ""): never {
  console.error(`\nThe deploy stopped while ${doing}.`);
  console.error(REMEDIES.find(([sign]) => sign.test(cause))?.[1] ?? remedy);
  console.error(
    "Then run `npm run deploy` again. It is safe to repeat, and no file needs editing.",
  );
  process.exit(1);
}

/** Runs wrangler, and ends the deploy if it fails. What it prints is returned if it is to be read. */
export function wrangler(
  step: Step,
  args: string[],
  output: "inherit" | "pipe" = "inherit",
): string {
  mkdirSync(WORK_FOLDER, { recursive: true });
  writeFileSync(EVENTS, "");
  // A quieter log would leave out the lists too.
  const level = output === "pipe" && { WRANGLER_LOG: "log" };
  const { status, stdout } = spawnSync(process.execPath, [WRANGLER, ...args, ...ENV_FILES], {
    // wrangler asks its questions only on a terminal.
    stdio: ["inherit", output, "inherit"],
    env: { ...process.env, ...level, WRANGLER_OUTPUT_FILE_PATH: EVENTS },
    encoding: "utf8",
  });
  if (status === 0) return stdout;
  const { code, message } = recorded("command-failed");
  stop(step, `${message}\n${code}`);
}

/** The last command's event of a type. It is empty if there was none. */
export function recorded(type: string): Record<string, string | null | undefined> {
  const events = readFileSync(EVENTS, "utf8").match(/.+/g) ?? [];
  return events.map((line) => JSON.parse(line)).findLast((event) => event.type === type) ?? {};
}

/** The list that a command prints as JSON. wrangler may put a notice above it. */
export function listed(step: Step, args: string[]): Record<string, string>[] {
  const printed = wrangler(step, args, "pipe");
  return JSON.parse(printed.slice(printed.search(/^\[/m)));
}
