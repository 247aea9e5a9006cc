import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import { systemReason } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";

/** A folder that is removed when the command ends, by Ctrl+C too. */
export function scratchFolder(): string {
  // Death by a signal would skip the clean-up, and Ctrl+C does not reach the program's own group.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  try {
    const folder = mkdtempSync(join(tmpdir(), "election-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
    return folder;
  } catch (error) {
    throw new UsageError(`cannot make a folder in ${printable(tmpdir())}: ${systemReason(error)}`);
  }
}
