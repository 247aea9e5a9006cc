import { callsOf, consoleCommandsIn } from "./adaptations.ts";
import { includesIn, isLive, tokensOf } from "./tokens.ts";
import type { Toolchain } from "./toolchain.ts";

const HARMFUL =
  /^_?w?(?:system|popen|v?fork|clone3?|exec[lv]p?e?|spawn[lv]p?e?|posix_spawnp?|unlink(?:at)?|rmdir|rename(?:at)?|f?truncate|killpg|kill|syscall|dlopen|chmod|filesystem|remove_all|(?:CreateProcess|ShellExecute|WinExec|DeleteFile|RemoveDirectory|MoveFile)\w*)$/;
const OPENS_A_FILE = /^(?:fopen|freopen|open|creat|o?fstream)$/;
/** A file outside the scratch folder. */
const FAR_PATH = /^R?"\(?(?:\/(?!dev\/(?:null|std))|[A-Za-z]:[\\/]|\.\.[\\/]|~\/)/;

/** What a program uses that a change could turn to harm, since a run is no sandbox. */
export function harmIn(
  text: string,
  toolchain: Toolchain,
  path = "",
  seen = new Set<string>(),
): string | undefined {
  const tokens = tokensOf(text);
  const live = tokens.filter(isLive);
  const harmless = consoleCommandsIn(live);
  const named = live.find(({ kind, text, start }, index) => {
    const isMember = /^(?:\.|->)$/.test(live[index - 1]?.text);
    return (
      kind === "word" &&
      HARMFUL.test(text) &&
      !isMember &&
      !harmless.some((call) => call.start <= start && start < call.end)
    );
  });
  // With more arguments, `remove` is the algorithm.
  const removes = callsOf("remove", live).some(
    ({ operands }) =>
      !/begin|\+|\ball\b/i.test(
        operands
          .filter(({ kind }) => kind !== "string")
          .map(({ text }) => text)
          .join(" "),
      ) || operands.some(({ kind, text }) => kind === "string" || text === "c_str"),
  );
  const farPath =
    live.some(({ text }) => OPENS_A_FILE.test(text)) &&
    live.find(({ text }) => FAR_PATH.test(text));
  const own = named?.text ?? (removes ? "remove" : farPath ? farPath.text : undefined);
  if (own) return own;

  for (const { name } of includesIn(tokens, text).filter(({ isQuoted }) => isQuoted)) {
    const beside = /^(?:[\\/]|\w:)/.test(name) ? name : path.replace(/[^\\/]*$/, "") + name;
    const header = seen.size < 200 && !seen.has(beside) && toolchain.headerBeside?.(beside);
    seen.add(beside);
    const found = header && harmIn(header, toolchain, beside, seen);
    if (found) return found;
  }
  return undefined;
}
