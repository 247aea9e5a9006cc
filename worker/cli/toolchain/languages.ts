import { isBuiltin } from "node:module";
import { basename, delimiter, dirname, extname, join, resolve } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import { MAIN_FILE, readSource } from "../../judge/host.ts";
import type { Build, Examinee, ProgramRunner } from "../../judge/index.ts";
import { readBytes } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";
import { localToolchain } from "./compiler.ts";
import { IS_WINDOWS } from "./group.ts";
import { runnerOf } from "./process.ts";
import { type Sandbox, widened } from "./sandbox.ts";
import { scratchFolder, writeScratch } from "./scratch.ts";
import { withStreamFiles } from "./streams.ts";
import { commandIn, runTool } from "./tools.ts";

interface SourceFile {
  file: string;
  /** For the program. */
  args: string[];
  bytes: Uint8Array;
  megabytes: number;
  sandbox?: Sandbox;
}

type Builder = (source: SourceFile) => Promise<Examinee>;

const KEPT_LENGTH = 4000;

const compiling =
  (language: "c++" | "c"): Builder =>
  async ({ file, args, bytes, megabytes, sandbox }) => ({
    source: bytes,
    toolchain: localToolchain(
      sandbox ? resolve(dirname(file)) : dirname(file),
      args,
      megabytes,
      sandbox,
    ),
    language,
  });

/** A copy of the script, so that saving the file during its judging changes nothing. */
function copyOf({ file, bytes }: SourceFile, extension = extname(file)): string {
  const copy = join(scratchFolder(), basename(file, extname(file)) + extension);
  writeScratch(copy, Buffer.from(withStreamFiles(Buffer.from(bytes).toString("latin1")), "latin1"));
  return copy;
}

/** Reads the file as a run would, and gives its own path and those of its modules in ASCII, whatever the code page. */
const PYTHON_PROBE = `import sys
sys.path = [folder for folder in sys.path if folder]
print("python at " + "\\n".join([sys.executable] + sys.path).encode("utf-8", "replace").hex(), flush=True)
sys.tracebacklimit = 0
from importlib.util import decode_source
compile(decode_source(open(sys.argv[1], "rb").read()), sys.argv[1], "exec")`;

const buildPython: Builder = async (source) => {
  const chosen = commandIn(process.env.PYTHON);
  const names = IS_WINDOWS ? ["py", "python", "python3"] : ["python3", "python"];
  const choices = chosen ? [chosen] : names.map((name) => [name]);
  const options = { scratch: scratchFolder(), env: { PYTHONIOENCODING: "utf-8" } };
  const script = copyOf(source);
  for (const command of choices) {
    const sandbox = widened(source.sandbox, { readable: [script], software: command });
    const result = await runTool([...command, "-W", "ignore", "-c", PYTHON_PROBE, script], {
      ...options,
      sandbox,
    });
    // The stub that opens Microsoft's Store gives no path.
    const [line, path] = /^python at ([\da-f]+)\s*/m.exec(result?.messages ?? "") ?? [];
    if (!result || !line) continue;
    // The interpreter's own path spares each run the start-up of a wrapper such as pyenv's.
    const [interpreter, ...libraries] = Buffer.from(path, "hex").toString().split("\n");
    const messages = result.messages.replace(line, "");
    // The copy must still find the modules that lie beside the file, but none may hide Python's own.
    const PYTHONPATH = [...libraries, resolve(dirname(source.file))].join(delimiter);
    const build = interpreted(
      { ...source, sandbox: widened(sandbox, { software: [interpreter] }) },
      "python",
      messages,
      result.isOk && [interpreter, "-B", script],
      { PYTHONPATH },
    );
    return { ...build, compiler: basename(interpreter) };
  }
  const sought = choices.map(([name]) => name).join(" or ");
  throw new UsageError(`cannot find ${sought}. Install Python 3. $PYTHON names the one to use.`);
};

const buildJavaScript: Builder = async (source) => {
  const { text } = readSource(source.bytes);
  // A package.json above a lone file must not decide between require and import for it.
  const isLone = !/["']\.\.?\//.test(text) && !importsPackage(text);
  const isModule =
    /^\s*import\s*[\w{*"']|^(?:const|let) .*= await |^for await/m.test(text) &&
    !/\brequire\(/.test(text);
  const extension = extname(source.file).replace(".js", isModule ? ".mjs" : ".cjs");
  const script = isLone ? copyOf(source, extension) : resolve(source.file);
  const sandbox = widened(source.sandbox, { readable: [script], software: [process.execPath] });
  const result = await runTool([process.execPath, "--check", script], {
    scratch: scratchFolder(),
    sandbox,
  });
  // Node has a limit of its own for the stack, which must stay inside the system's.
  const stack =
    process.platform === "linux" ? [`--stack-size=${Math.min(source.megabytes, 1024) * 512}`] : [];
  const run = [process.execPath, ...stack, script];
  const build = interpreted(
    { ...source, sandbox },
    "javascript",
    result?.messages ?? "",
    !!result?.isOk && run,
  );
  return isLone || !build.run ? build : { ...build, run: whileUnchanged(build.run, source) };
};

const importsPackage = (text: string): boolean =>
  [...text.matchAll(/(?:require\(|from|import\(?) *["']([^"']+)/g)].some(
    ([, name]) => !isBuiltin(name),
  );

/** A script that needs its neighbours runs where it lies, so its judging ends if it is saved again. */
const whileUnchanged =
  (run: ProgramRunner, { file, bytes }: SourceFile): ProgramRunner =>
  async (input, limits) => {
    const ran = await run(input, limits);
    if (Buffer.compare(await readBytes(file), bytes) === 0) return ran;
    throw new UsageError(`${printable(file)} was changed during its judging. Judge it again.`);
  };

function interpreted(
  { args, bytes, megabytes, sandbox }: SourceFile,
  language: Build["language"],
  messages: string,
  command: string[] | false,
  env?: Record<string, string>,
): Build {
  const run = command
    ? runnerOf({ command: [...command, ...args], isApart: true, megabytes, sandbox })
    : undefined;
  return {
    source: readSource(bytes),
    language,
    messages: messages.slice(0, KEPT_LENGTH),
    run: run && ((input, limits) => run(input, { ...limits, env })),
  };
}

const LANGUAGES: [extensions: RegExp, build: Builder][] = [
  [/\.c$/, compiling("c")],
  [/\.(?:cpp|cc|cxx|c\+\+|c)$/i, compiling("c++")],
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

export const isProgramName = (file: string): boolean =>
  !!builderOf(file) || Object.hasOwn(OTHER_LANGUAGES, extname(file).toLowerCase());

/** Whether an editor or a download has put an ending of its own after the language's. */
export const misnamed = (file: string): boolean =>
  /\.txt$/i.test(file) && isProgramName(file.slice(0, -4));

/** Messages with the user's own name for the file that was compiled. */
export function naming(file: string, messages: string): string {
  const ours = new RegExp(`(?:\\S*election-\\w+[\\\\/]\\d+[\\\\/]|^)${MAIN_FILE}(?=:)`, "gm");
  const copy = /(?:[^\s"(]*)election-\w+[\\/]\d+[\\/][^"\n]*?\.(?:py|[cm]js)\b/gi;
  return messages.replace(ours, () => file).replace(copy, () => file);
}
