import { pathsOfArguments } from "../common/names.ts";
import { isProgramName } from "../toolchain/languages.ts";
import { isSourceFile } from "../toolchain/program.ts";
import { isFolder } from "./roll.ts";

/** Whether the words name several programs, and not one command with its arguments. */
export function isClass([first, ...rest]: string[], hasDashes: boolean): boolean {
  const namesFolder = (word: string): boolean => isFolder(pathsOfArguments([word])[0]);
  const hasEnding = /\.(?!exe$|out$|sh$|bat$|cmd$|\d)\w+$/.test(first);
  const startsWithFile = hasDashes ? isSourceFile(first) : hasEnding;
  return (
    namesFolder(first) ||
    (startsWithFile && rest.some((word) => isProgramName(word) || namesFolder(word))) ||
    // A judge gives a program no arguments, so these are names that were mistyped.
    (!hasDashes && isSourceFile(first) && rest.length > 0)
  );
}
