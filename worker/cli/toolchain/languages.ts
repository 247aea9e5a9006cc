import { writeFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { readSource } from "../../judge/cpp/text.ts";
import { MAIN_FILE } from "../../judge/cpp/toolchain.ts";
import type { Build, Examinee } from "../../judge/index.ts";
import { UsageError } from "../common/usage.ts";
import { localToolchain } from "./compiler.ts";
import { IS_WINDOWS } from "./group.ts";
import { runnerOf } from "./process.ts";
import { scratchFolder } from "./scratch.ts";
import { withStreamFiles } from "./streams.ts";
import { commandIn, runTool } from "./tools.ts";

interface SourceFile {
  file: string;
  /** For the program. */
  args: string[];
  bytes: Uint8Array;
  megabytes: number;
}

type Builder = (source: SourceFile) => Promise<Examinee>;

const KEPT_LENGTH = 4000;

const compiling =
  (language: "c++" | "c"): Builder =>
  async ({ file, args, bytes, megabytes }) => ({
    source: bytes,
    toolchain: localToolchain(dirname(file), args, megabytes),
    language,
  });

/** The script to run: the user's own, unless it must be changed or named otherwise. */
function scriptOf({ file, bytes }: SourceFile, extension?: string): string {
  const text = Buffer.from(bytes).toString("latin1");
  if (!extension && withStreamFiles(text) === text) return resolve(file);
  const copy = join(scratchFolder(), basename(file, extname(file)) + (extension ?? extname(file)));
  writeFileSync(copy, withStreamFiles(text), "latin1");
  return copy;
}

/** Reads the file as a run would, and gives its own path in ASCII, whatever the code page. */
const PYTHON_PROBE = `import sys
print("python at " + sys.executable.encode("utf-8", "replace").hex(), flush=True)
sys.tracebacklimit = 0
from importlib.util import decode_source
compile(decode_source(open(sys.argv[1], "rb").read()), sys.argv[1], "exec")`;

const buildPython: Builder = async (source) => {
  const chosen = commandIn(process.env.PYTHON);
  const names = IS_WINDOWS ? ["py", "python", "python3"] : ["python3", "python"];
  const choices = chosen ? [chosen] : names.map((name) => [name]);
  const options = { scratch: scratchFolder(), env: { PYTHONIOENCODING: "utf-8" } };
  for (const command of choices) {
    const result = await runTool(
      [...command, "-W", "ignore", "-c", PYTHON_PROBE, source.file],
      options,
    );
    // The stub that opens Microsoft's Store gives no path.
    const [line, path] = /^python at ([\da-f]+)\s*/m.exec(result?.messages ?? "") ?? [];
    if (!result || !line) continue;
    // The interpreter's own path spares each run the start-up of a wrapper such as pyenv's.
    const run = [Buffer.from(path, "hex").toString(), "-B", scriptOf(source)];
    return interpreted(source, "python", result.messages.replace(line, ""), result.isOk && run);
  }
  const sought = choices.map(([name]) => name).join(" or ");
  throw new UsageError(`cannot find ${sought}. Install Python 3. $PYTHON names the one to use.`);
};

const buildJavaScript: Builder = async (source) => {
  const { text } = readSource(source.bytes);
  // A package.json above a lone file must not decide between require and import for it.
  const isLone = extname(source.file) === ".js" && !/["']\.\.?\//.test(text);
  const isModule =
    /^\s*import\s*[\w{*"']|^(?:const|let) .*= await |^for await/m.test(text) &&
    !/\brequire\(/.test(text);
  const script = scriptOf(source, isLone ? (isModule ? ".mjs" : ".cjs") : undefined);
  const result = await runTool([process.execPath, "--check", script], { scratch: scratchFolder() });
  // Node has a limit of its own for the stack, which must stay inside the system's.
  const stack =
    process.platform === "linux" ? [`--stack-size=${Math.min(source.megabytes, 1024) * 512}`] : [];
  const run = [process.execPath, ...stack, script];
  return interpreted(source, "javascript", result?.messages ?? "", !!result?.isOk && run);
};

function interpreted(
  { args, bytes, megabytes }: SourceFile,
  language: Build["language"],
  messages: string,
  command: string[] | false,
): Build {
  const run = command
    ? runnerOf({ command: [...command, ...args], isApart: true, megabytes })
    : undefined;
  return { source: readSource(bytes), language, messages: messages.slice(0, KEPT_LENGTH), run };
}

const LANGUAGES: [extensions: RegExp, build: Builder][] = [
  [/\.(?:cpp|cc|cxx|c\+\+|CPP|C)$/, compiling("c++")],
  [/\.c$/, compiling("c")],
  [/\.py$/i, buildPython],
  [/\.[cm]?js$/, buildJavaScript],
];

/** Languages that we do not build, and a command for each. FILE stands for the file. */
export const OTHER_LANGUAGES: Record<string, [name: string, command: string]> = {
  ".java": ["Java", "java Main"],
  ".kt": ["Kotlin", "java -jar main.jar"],
  ".rs": ["Rust", "./main"],
  ".go": ["Go", "./main"],
  ".cs": ["C#", "dotnet main.dll"],
  ".pas": ["Pascal", "./main"],
  ".hs": ["Haskell", "./main"],
  ".nim": ["Nim", "./main"],
  ".d": ["D", "./main"],
  ".swift": ["Swift", "./main"],
  ".rb": ["Ruby", "ruby FILE"],
  ".php": ["PHP", "php FILE"],
  ".pl": ["Perl", "perl FILE"],
  ".jl": ["Julia", "julia FILE"],
  ".lua": ["Lua", "lua FILE"],
  ".ts": ["TypeScript", "node FILE"],
};

/** How to build a file, if it is in a known language. */
export function builderOf(file: string): Builder | undefined {
  return LANGUAGES.find(([extensions]) => extensions.test(file))?.[1];
}

/** Messages with the user's own name for the file that was compiled. */
export function naming(file: string, messages: string): string {
  const ours = new RegExp(`(?:\\S*election-\\w+[\\\\/]\\d+[\\\\/]|^)${MAIN_FILE}(?=:)`, "gm");
  return messages.replace(ours, () => file);
}
