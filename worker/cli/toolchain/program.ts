import { accessSync, constants, existsSync, readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import type { Examinee } from "../../judge/index.ts";
import { readBytes } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";
import { shellWords } from "../print/shell.ts";
import { IS_WINDOWS } from "./group.ts";
import { builderOf, misnamed, OTHER_LANGUAGES } from "./languages.ts";
import { readyMeter } from "./meter.ts";
import { runnerOf } from "./process.ts";
import type { Sandbox } from "./sandbox.ts";

const LARGEST_SEARCHED_BYTES = 4 * 2 ** 20;

/** A file in a known language, unless it is a script that can be run as it is. */
export function isSourceFile(file: string): boolean {
  // "python3 a.py" is a command in one word, and is told so when it cannot start.
  return !!builderOf(file) && !(/\s/.test(file) && !existsSync(file)) && !isScript(file);
}

function isScript(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return !IS_WINDOWS && file.includes("/") && readFileSync(file, "latin1").startsWith("#!");
  } catch {
    return false;
  }
}

/** Makes a source file or a command ready to be examined. */
export async function prepare(
  [file, ...args]: string[],
  megabytes: number,
  { isSource = isSourceFile(file), sandbox }: { isSource?: boolean; sandbox?: Sandbox } = {},
): Promise<Examinee> {
  await readyMeter();
  const builder = isSource && builderOf(file);
  // A file that cannot be read is the user's slip, and no compile error.
  if (builder) return builder({ file, args, bytes: await readBytes(file), megabytes, sandbox });
  refuseOtherLanguage(file);
  if (misnamed(file) && existsSync(file) && !isScript(file))
    throw new UsageError(
      `${printable(file)} has .txt after its language's ending. Rename it to ${printable(file.slice(0, -4))}.`,
    );

  const usesNamedFiles = callsFreopen(file);
  const run = runnerOf({
    command: [file, ...args],
    isApart: false,
    megabytes,
    limitsFiles: usesNamedFiles,
  });
  return async (input, limits) => ({ ...(await run(input, limits)), usesNamedFiles });
}

function refuseOtherLanguage(file: string): void {
  const [name, command] = OTHER_LANGUAGES[extname(file).toLowerCase()] ?? [];
  if (!name || !command || !existsSync(file) || isScript(file)) return;
  throw new UsageError(
    `${printable(file)} is ${name}, which election does not build; it builds C, C++, Python and JavaScript.
Build it yourself, and give the command that runs it after --, as in:
  election judge -- ${command.replace("FILE", () => shellWords([file]))}`,
  );
}

/** Whether an executable imports freopen; with fopen beside it, it may first look for the file. */
function callsFreopen(executable: string): boolean {
  try {
    if (statSync(executable).size > LARGEST_SEARCHED_BYTES) return false;
    const bytes = readFileSync(executable, "latin1");
    return /freopen(?:64)?\0/.test(bytes) && !/fopen(?:64)?\0/.test(bytes);
  } catch {
    // A bare name, to be found on the path, is an interpreter.
    return false;
  }
}
