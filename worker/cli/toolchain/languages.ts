import { readFileSync, writeFileSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { CONTEST_FLAGS, CPP_STANDARDS, mayBeOlderCpp } from "../../core/source/dialects.ts";
import { IS_WINDOWS } from "./group.ts";
import { runTool, type ToolResult } from "./tools.ts";

export interface Source {
  file: string;
  scratch: string;
  megabytes: number;
}

/** The compiler's word, and the command that runs the program if that is good. */
export interface Build extends ToolResult {
  command: string[];
}

const COMPILER_ADVICE =
  "Install GCC or Clang: `sudo apt install g++` on Debian or Ubuntu, `xcode-select --install` on macOS, MSYS2 on Windows.";

async function compile(
  { file, scratch, megabytes }: Source,
  variable: "CC" | "CXX",
  defaults: string[],
  flags: string[],
): Promise<Build> {
  const chosen = process.env[variable]?.match(/\S+/g);
  const program = join(scratch, IS_WINDOWS ? "program.exe" : "program");
  // Windows fixes the size of the stack in the program itself.
  const stack = IS_WINDOWS ? [`-Wl,--stack,${Math.min(megabytes, 1024) * 2 ** 20}`] : [];
  const result = await runTool(
    chosen ? [chosen] : defaults.map((name) => [name]),
    [...CONTEST_FLAGS, ...flags, ...stack, "-o", program, asOperand(file), "-lm"],
    { scratch, advice: `${COMPILER_ADVICE} $${variable} names the one to use.` },
  );
  return { ...result, command: [program] };
}

async function buildCpp(source: Source): Promise<Build> {
  const [newer, older] = process.env.CXX?.includes("-std=") ? [] : CPP_STANDARDS;
  const under = (standard?: string): Promise<Build> =>
    compile(source, "CXX", ["g++", "clang++"], ["-Wno-register", ...(standard ? [standard] : [])]);
  const build = await under(newer);
  if (build.isOk || !older || !mayBeOlderCpp(build.messages)) return build;
  const fallback = await under(older);
  return fallback.isOk ? fallback : build;
}

async function buildPython({ file, scratch }: Source): Promise<Build> {
  // The interpreter's own path spares each run the start-up of a wrapper such as pyenv's.
  const probe = `import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec"); print(sys.executable)`;
  const names = process.env.PYTHON
    ? [process.env.PYTHON]
    : IS_WINDOWS
      ? ["py", "python"]
      : ["python3", "python"];
  const result = await runTool(
    names.map((name) => [name]),
    ["-W", "ignore", "-c", probe, file],
    { scratch, advice: "Install Python 3. $PYTHON names the one to use." },
  );
  return { ...result, command: [`${result.messages.split(/\r?\n/).at(-1)}`, "-B", resolve(file)] };
}

async function buildJavaScript({ file, scratch, megabytes }: Source): Promise<Build> {
  const bytes = readFileSync(file);
  let script = resolve(file);
  // A package.json above a lone file must not decide between require and import for it.
  if (extname(file) === ".js" && !/["']\.\.?\//.test(`${bytes}`)) {
    const isModule =
      /^\s*import\s*[\w{*"']|^(?:const|let) .*= await |^for await/m.test(`${bytes}`) &&
      !/\brequire\(/.test(`${bytes}`);
    script = join(scratch, basename(file, ".js") + (isModule ? ".mjs" : ".cjs"));
    writeFileSync(script, bytes);
  }
  const result = await runTool([[process.execPath]], ["--check", script], { scratch, advice: "" });
  // Node has a limit of its own for the stack, which must stay inside the system's.
  const stack =
    process.platform === "linux" ? [`--stack-size=${Math.min(megabytes, 1024) * 512}`] : [];
  return { ...result, command: [process.execPath, ...stack, script] };
}

const LANGUAGES: [extensions: RegExp, build: (source: Source) => Promise<Build>][] = [
  [/\.(?:cpp|cc|cxx|c\+\+|CPP|C)$/, buildCpp],
  [/\.c$/, (source) => compile(source, "CC", ["gcc", "clang"], [])],
  [/\.py$/i, buildPython],
  [/\.[cm]?js$/, buildJavaScript],
];

/** How to build a file, if it is in a known language. */
export function builderOf(file: string): ((source: Source) => Promise<Build>) | undefined {
  return LANGUAGES.find(([extensions]) => extensions.test(file))?.[1];
}

/** A compiler takes a name that starts with - or @ for something else. */
function asOperand(file: string): string {
  return /^[-@]/.test(file) ? `./${file}` : file;
}
