import { createReadStream, writeFileSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { printable } from "../../core/campaign/fault.ts";
import { UsageError } from "./usage.ts";

const MAX_MEBIBYTES = 16;

export class TooLargeError extends UsageError {}

/** The bytes of a file, or of standard input for "-". Stops as soon as there are too many. */
export async function readBytes(
  file: string,
  head: Uint8Array = Buffer.alloc(0),
): Promise<Uint8Array> {
  const name = file === "-" ? "standard input" : printable(file);
  const chunks: Uint8Array[] = [head];
  let size = head.length;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      if (size > MAX_MEBIBYTES * 2 ** 20) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UsageError(`cannot read ${name}: ${systemReason(error)}`);
  }
  if (size > MAX_MEBIBYTES * 2 ** 20) {
    throw new TooLargeError(`${name} is larger than the limit of ${MAX_MEBIBYTES} MiB`);
  }
  return Buffer.concat(chunks);
}

export function writeText(file: string, text: string | Uint8Array): void {
  try {
    writeFileSync(file, text);
  } catch (error) {
    throw new UsageError(`cannot write ${printable(file)}: ${systemReason(error)}`);
  }
}

/** The system's words for a failed call, such as "permission denied". */
export function systemReason(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
