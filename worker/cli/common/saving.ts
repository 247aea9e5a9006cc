// The flags that write files.
import { constants, copyFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import { builderOf, OTHER_LANGUAGES } from "../toolchain/languages.ts";
import { systemReason, writeText } from "./files.ts";
import { UsageError } from "./usage.ts";

export interface SaveOptions {
  save?: string;
  saveFix?: string;
  fix: boolean;
}

const holdsSource = (file: string): boolean =>
  existsSync(file) &&
  (!!builderOf(file) || /^\.h(?:pp)?$/.test(extname(file)) || extname(file) in OTHER_LANGUAGES);

/** Before any judging, so that no wait is wasted. */
export function refuseOverwriting(program: string[], { save, saveFix, fix }: SaveOptions): void {
  for (const [flag, file] of Object.entries({ "--save": save, "--save-fix": saveFix })) {
    if (file !== undefined && program.some((word) => isSameFile(word, file))) {
      throw new UsageError(`${flag} would write over the program itself, ${printable(file)}`);
    }
  }
  if (save !== undefined && holdsSource(save)) {
    throw new UsageError(`--save would write an input over the source file ${printable(save)}`);
  }
  if (saveFix === undefined) return;
  if (!fix) throw new UsageError("--save-fix needs the search that --no-fix skips");
  if (save !== undefined && resolve(save) === resolve(saveFix)) {
    throw new UsageError("--save and --save-fix name the same file");
  }
}

/** Another source that is there already is first copied aside. */
export function saveSource(file: string, bytes: Uint8Array): void {
  if (holdsSource(file) && Buffer.compare(readFileSync(file), bytes) !== 0) {
    let aside = `${file}.bak`;
    for (let count = 2; existsSync(aside); count++) aside = `${file}.bak${count}`;
    try {
      copyFileSync(file, aside, constants.COPYFILE_EXCL);
    } catch (error) {
      throw new UsageError(`cannot keep a copy of ${printable(file)}: ${systemReason(error)}`);
    }
    console.error(
      `${printable(file)} was there already. What it held is now in ${printable(aside)}`,
    );
  }
  writeText(file, bytes);
}

function isSameFile(...paths: [string, string]): boolean {
  try {
    const [one, other] = paths.map((path) => statSync(path));
    return one.dev === other.dev && one.ino === other.ino;
  } catch {
    return false;
  }
}
