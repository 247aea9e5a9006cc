#!/usr/bin/env node
// Loading the other commands takes longer than solving, so a plain input is answered without them.
import { fstatSync, readFileSync, readSync, statSync, writeSync } from "node:fs";
import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { readPlainText } from "../core/campaign/plain.ts";
import { solveValid } from "../core/solver/solve.ts";

const PLAIN_BYTES = 16 * 1024;

const args = process.argv.slice(2);
const head = Buffer.allocUnsafeSlow(PLAIN_BYTES);
let headLength = 0;

/** The whole input, if it is short and no option is given. */
function shortInput(): string | undefined {
  if (args.length === 1 && /^[^-].*[./]/.test(args[0])) {
    const file = statSync(args[0]);
    return file.isFile() && file.size < PLAIN_BYTES ? readFileSync(args[0], "latin1") : undefined;
  }
  if (args.length > 0 || fstatSync(0).isCharacterDevice()) return undefined;
  while (headLength < PLAIN_BYTES) {
    const count = readSync(0, head, headLength, PLAIN_BYTES - headLength, null);
    if (count === 0) return head.toString("latin1", 0, headLength);
    headLength += count;
  }
  return undefined;
}

function answerPlainly(): boolean {
  try {
    const campaign = readPlainText(shortInput() ?? "", TASK_LIMITS);
    if (campaign) writeSync(1, `${solveValid(campaign).answer}\n`);
    return campaign !== undefined;
  } catch {
    // The full command waits for a stream that is not ready, and explains any other trouble.
    return false;
  }
}

if (!answerPlainly()) {
  import("./commands.ts").then(({ runCommand }) => runCommand(args, head.subarray(0, headLength)));
}
