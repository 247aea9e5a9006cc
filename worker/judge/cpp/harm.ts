import type { Source } from "../../core/campaign/reader/decode.ts";
import { callsOf, consoleCommandsIn } from "./adaptations.ts";
import type { Build } from "./build.ts";
import { readSource } from "./source.ts";
import {
  ancestorsOf,
  bodyOf,
  is,
  type Node,
  readSyntax,
  type Syntax,
  within,
} from "./syntax/index.ts";
import { includesIn, isLive, tokensOf } from "./tokens.ts";
import type { Toolchain } from "./toolchain.ts";

const HARMFUL =
  /^_?w?(?:system|popen|v?fork|clone3?|exec[lv]p?e?|spawn[lv]p?e?|posix_spawnp?|unlink(?:at)?|rmdir|rename(?:at)?|f?truncate|killpg|kill|syscall|dlopen|chmod|filesystem|remove_all|(?:CreateProcess|ShellExecute|WinExec|DeleteFile|RemoveDirectory|MoveFile)\w*)$/;
const OPENS_A_FILE = /^(?:fopen|freopen|open|creat|o?fstream)$/;
/** A file outside the scratch folder. */
const FAR_PATH = /^R?"\(?(?:\/(?!dev\/(?:null|std))|[A-Za-z]:[\\/]|\.\.[\\/]|~\/)/;

const HARMFUL_IN_SCRIPT =
  /\b(?:subprocess|multiprocessing|shutil|child_process|os\.(?:system(?!\(["'](?:pause|cls|clear)["']\))|popen|remove\w*|rename\w*|fork|kill\w*|exec\w+|spawn\w+)|(?:unlink|rmdir|rm|rename)Sync|fs\.rm)\b|(?<=\.)(?:unlink|rmdir)(?=\()|(?<=from os import .{0,80})\b(?:system|popen|remove|unlink|rmdir|fork)\b/;

/** What a program uses to start processes or to remove files, as far as its text shows. */
export async function harmInProgram(
  program: Build | { source: Source; toolchain: Toolchain },
): Promise<string | undefined> {
  if (!("toolchain" in program))
    return HARMFUL_IN_SCRIPT.exec(program.source.text.replace(/^\s*(?:#|\/\/).*/gm, ""))?.[0];
  const { text } = readSource(program.source);
  const inText = (own: Set<string>) => harmInText(text, { ...program, own, countsFiles: false });
  // Parsing is needed only to clear a name that is the program's own.
  return inText(new Set()) && inText(ownNamesIn(await readSyntax(text)));
}

/** What a program uses that a change could turn to harm, since a run is no sandbox. */
export function harmIn(syntax: Syntax, toolchain: Toolchain): string | undefined {
  return toolchain.isSandbox
    ? undefined
    : harmInText(syntax.text, { toolchain, own: ownNamesIn(syntax), countsFiles: true });
}

/** The names that the program gives a meaning of its own. A function that it only declares may be the library's. */
function ownNamesIn({ root, macros }: Syntax): Set<string> {
  const isPrototype = (node: Node): boolean =>
    is(node, "identifier") &&
    is(node.parent, "function_declarator") &&
    !ancestorsOf(node).some(
      (outer) => is(outer, "function_definition") && node.end <= Number(bodyOf(outer)?.start),
    );
  const isDeclared = (node: Node): boolean =>
    node.field === "declarator" ||
    is(node.parent, "reference_declarator", "structured_binding_declarator") ||
    (node.field === "name" && !is(node.parent, "qualified_identifier", "template_function"));
  const names = within(root, "identifier", "field_identifier", "type_identifier")
    .filter((node) => isDeclared(node) && !isPrototype(node))
    .map(({ text }) => text);
  return new Set([...names, ...macros.keys()]);
}

function harmInText(
  text: string,
  search: { toolchain: Toolchain; own: Set<string>; countsFiles: boolean },
  path = "",
  seen = new Set<string>(),
): string | undefined {
  const { toolchain, own, countsFiles } = search;
  const tokens = tokensOf(text);
  const live = tokens.filter(isLive);
  const harmless = consoleCommandsIn(live);
  // Whatever the program declares, a call with a text in it may be the library's.
  const isOwn = (name: string): boolean =>
    own.has(name) &&
    !callsOf(name, live).some(({ operands }) =>
      operands.some(({ kind, text }) => kind === "string" || text === "c_str"),
    );
  const named = live.find(({ kind, text, start }, index) => {
    const isMember = /^(?:\.|->)$/.test(live[index - 1]?.text);
    return (
      kind === "word" &&
      HARMFUL.test(text) &&
      !isMember &&
      !isOwn(text) &&
      !harmless.some((call) => call.start <= start && start < call.end)
    );
  });
  // With more arguments, `remove` is the algorithm.
  const removes =
    !isOwn("remove") &&
    callsOf("remove", live).some(
      ({ operands }) =>
        !/begin|\+|\ball\b/i.test(
          operands
            .filter(({ kind }) => kind !== "string")
            .map(({ text }) => text)
            .join(" "),
        ) || operands.some(({ kind, text }) => kind === "string" || text === "c_str"),
    );
  const farPath =
    countsFiles &&
    live.some(({ text }) => OPENS_A_FILE.test(text)) &&
    live.find(({ text }) => FAR_PATH.test(text));
  const here = named?.text ?? (removes ? "remove" : farPath ? farPath.text : undefined);
  if (here) return here;

  for (const { name } of includesIn(tokens, text).filter(({ isQuoted }) => isQuoted)) {
    const beside = /^(?:[\\/]|\w:)/.test(name) ? name : path.replace(/[^\\/]*$/, "") + name;
    const header = seen.size < 200 && !seen.has(beside) && toolchain.headerBeside?.(beside);
    seen.add(beside);
    const found = header && harmInText(header, search, beside, seen);
    if (found) return found;
  }
  return undefined;
}
