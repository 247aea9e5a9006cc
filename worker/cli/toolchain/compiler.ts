import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, freemem, totalmem } from "node:os";
import { join, resolve, sep } from "node:path";
import {
  type Compiled,
  type CompileJob,
  DEFAULT_MEGABYTES,
  errorsIn,
  MAIN_FILE,
  readSource,
  type Toolchain,
} from "../../judge/host.ts";
import { MachineError } from "../../judge/index.ts";
import { COMPILER_ADVICE, UsageError } from "../common/usage.ts";
import { IS_WINDOWS } from "./group.ts";
import { CAN_METER, hasOwnFileLimit } from "./meter.ts";
import { type Order, precompiled, wantHeader } from "./precompiled.ts";
import { runnerOf } from "./process.ts";
import { type Sandbox, widened } from "./sandbox.ts";
import {
  bytesIn,
  onDisk,
  scratchFolder,
  suitsCompiler,
  writeFiles,
  writeScratch,
} from "./scratch.ts";
import { withStreamFiles } from "./streams.ts";
import { commandIn, runTool, type ToolOptions, type ToolResult } from "./tools.ts";

const COMPILERS = {
  "c++": { variable: "CXX", names: ["g++", "clang++"] },
  c: { variable: "CC", names: ["gcc", "clang"] },
};
const DRAFT_FLAGS = {
  plain: ["-O0"],
  // A trap needs no sanitizer's library, which many machines lack.
  checked: [
    "-O0",
    "-D_GLIBCXX_ASSERTIONS",
    "-fsanitize=bounds",
    "-fsanitize-undefined-trap-on-error",
  ],
  sanitized: ["-O0", "-fsanitize=address,undefined"],
};
const MOST_JOBS = 8;
/** An array with initial values is written out whole, first in the object file and then in the executable. */
const SCRATCH_PER_MEMORY = 3;
const FILE_PER_MEMORY = 1.25;
const FILE_TOO_LARGE = /File size limit exceeded|SIGXFSZ/;
const LINKER_FAILED = /ld returned \d+ exit status|linker command failed/;
/** A line of the program's own that the compiler quotes stands behind a margin. */
const MACHINE_TROUBLE =
  /(?<=^(?! *\d* \|)(?!.*#(?:error|warning)).*: )(?:No space left on device|Disk quota exceeded|Read-only file system|File too large|Killed signal|Cannot allocate memory|out of memory allocating|Too many open files|Resource temporarily unavailable).*/m;

/** As many runs as there are cores, if each could fill its memory limit. */
export function jobsFor(megabytes: number): number {
  // macOS counts its caches as used.
  const free = process.platform === "darwin" ? totalmem() / 2 : freemem();
  const room = Math.min(free, process.constrainedMemory() || Infinity) / (megabytes * 2 ** 20);
  // By the wall clock, a run would pay for the judge's own work.
  const cores = availableParallelism() - (CAN_METER ? 0 : 1);
  return Math.max(1, Math.min(MOST_JOBS, cores, Math.floor(room)));
}

/** This machine's compiler, for a program whose own headers lie in `home`. */
export function localToolchain(
  home: string,
  programArgs: string[],
  megabytes: number,
  sandbox?: Sandbox,
): Toolchain {
  const unit = Math.max(megabytes, DEFAULT_MEGABYTES) * 2 ** 20;
  // The size of the executables that were made, of the largest, and how many are being made.
  const disk = { used: 0, largest: 0, underWay: 0 };
  let includes: string | undefined;
  let compiler: string | undefined;
  let machine: Promise<ToolResult> | undefined;
  const machineOf = async ({ language }: CompileJob): Promise<string> => {
    machine ??= runCompiler({ language }, ["-dumpmachine"], { scratch: scratchFolder() });
    return (await machine).messages;
  };
  return {
    jobs: jobsFor(megabytes),
    megabytes,
    hasNarrowLong: IS_WINDOWS,
    hasSanitizers: !IS_WINDOWS,
    isSandbox: !!sandbox,
    hasRoom: () => disk.used + 2 * disk.largest * (disk.underWay + 1) <= SCRATCH_PER_MEMORY * unit,
    headerBeside: (path) => {
      try {
        return readSource(readFileSync(resolve(home, path))).text;
      } catch {
        return undefined;
      }
    },
    compile: async (job) => {
      disk.underWay++;
      return compile(job).finally(() => disk.underWay--);
    },
  };

  async function compile(job: CompileJob): Promise<Compiled> {
    includes ??= writeHeaders(job.headers);
    const scratch = scratchFolder();
    const program = join(scratch, IS_WINDOWS ? "program.exe" : "program");
    writeScratch(join(scratch, MAIN_FILE), withStreamFiles(job.text));
    // A folder that the compiler cannot name can still be the one that it runs in.
    const cwd = suitsCompiler(home) ? undefined : home;
    const args = [
      ...job.flags,
      ...(job.draft ? DRAFT_FLAGS[job.draft] : []),
      ...(IS_WINDOWS ? windowsFlags(await machineOf(job), megabytes) : []),
      ...["-iquote", cwd ? "." : home, "-idirafter", includes, "-o", program],
      ...["-x", job.language, join(scratch, MAIN_FILE), "-x", "none"],
      // C++ and Windows bring the maths library by themselves, and Clang for MSVC refuses the flag.
      ...(job.language === "c" && !IS_WINDOWS ? ["-lm"] : []),
    ];
    const order = orderFor(job, home);
    const header = order && (await precompiled(order));
    job.signal?.throwIfAborted();
    const readable = [includes, ...(header ? [header.folder] : [])];
    const place = {
      scratch,
      cwd,
      sandbox: widened(sandbox, { readable }),
      mostBytes: FILE_PER_MEMORY * unit,
    };
    const attempt = async (ahead: string[] = []): Promise<ToolResult> => {
      const ran = await runCompiler(job, [...ahead, ...args], place);
      job.signal?.throwIfAborted();
      return { ...ran, messages: ran.messages.replaceAll(scratch + sep, "") };
    };
    let result = await attempt(header?.flags);
    if (header && mayBeHeadersFault(result)) {
      result = await attempt();
      if (result.isOk) header.discard();
    }
    const { isOk, isLate, messages } = result;
    const bytes = bytesIn(scratch);
    Object.assign(disk, { used: disk.used + bytes, largest: Math.max(disk.largest, bytes) });
    if (isOk && order) await wantHeader(order);
    const [trouble] = (!isOk && MACHINE_TROUBLE.exec(messages)) || [];
    if (trouble) throw new MachineError(`the compiler failed: ${trouble}`);
    if (!isOk) compiler ??= await nameOfCompiler(job, scratch);
    return {
      compiler,
      isLate,
      isTooLarge: !isOk && FILE_TOO_LARGE.test(messages) && !hasOwnFileLimit(),
      messages,
      run: isOk
        ? runnerOf({
            command: [program, ...programArgs],
            isApart: true,
            megabytes,
            sandbox: widened(sandbox, { readable: [program], software: compilerWords(job) }),
          })
        : undefined,
    };
  }
}

/** The compiler's own libraries, and the folders that its flags name, may lie anywhere. */
function compilerWords({ language }: Pick<CompileJob, "language">): string[] {
  const { variable, names } = COMPILERS[language];
  return (commandIn(process.env[variable]) ?? names)
    .map((word) => word.replace(/^-[^/]*/, ""))
    .filter(Boolean);
}

/** Windows fixes the stack's size in the program. `machine` is the target that the compiler names. */
export function windowsFlags(machine: string, megabytes: number): string[] {
  const stack = Math.min(megabytes, 1024) * 2 ** 20;
  // MinGW's programs may else find another MinGW's DLLs.
  return machine.includes("msvc") ? [`-Wl,/STACK:${stack}`] : [`-Wl,--stack,${stack}`, "-static"];
}

/** A failure with no place in the program, before the linker's turn. */
const mayBeHeadersFault = ({ isOk, isLate, messages }: ToolResult): boolean =>
  !isOk &&
  !isLate &&
  !errorsIn(messages)[0]?.places[0] &&
  !LINKER_FAILED.test(messages) &&
  !FILE_TOO_LARGE.test(messages);

function orderFor(job: CompileJob, home: string): Order | undefined {
  const { opening, headers, draft, language } = job;
  // The program may mean a copy that lies beside it.
  if (!opening || existsSync(join(home, opening.header))) return undefined;
  return {
    text: opening.text,
    flags: [...opening.flags, ...(draft ? DRAFT_FLAGS[draft] : [])],
    headers,
    compile: (args) => runCompiler({ language }, args, { scratch: scratchFolder() }),
  };
}

async function runCompiler(
  { language, signal }: Pick<CompileJob, "language" | "signal">,
  args: string[],
  place: ToolOptions,
) {
  const { variable, names } = COMPILERS[language];
  const chosen = commandIn(process.env[variable]);
  const hasStandard = chosen?.some((word) => word.startsWith("-std="));
  const ours = args.filter((arg) => !(hasStandard && arg.startsWith("-std=")));
  const choices = chosen ? [chosen] : names.map((name) => [name]);
  for (const [name, ...flags] of choices) {
    const file = /[\\/]/.test(name) ? resolve(name) : name;
    // Its messages are read, so they must not be translated.
    const result = await runTool([file, ...flags, ...ours], {
      ...place,
      sandbox: widened(place.sandbox, { software: compilerWords({ language }) }),
      env: { LC_ALL: "C" },
      signal,
    });
    if (result) return result;
  }
  const sought = choices.map(([name]) => name).join(" or ");
  throw new UsageError(`cannot find ${sought}. ${COMPILER_ADVICE}`);
}

async function nameOfCompiler(job: CompileJob, scratch: string): Promise<string> {
  const { messages } = await runCompiler(job, ["--version"], { scratch });
  return messages.split("\n")[0].replace(/ \(.*\)/, "");
}

function writeHeaders(headers: CompileJob["headers"]): string {
  const folder = join(scratchFolder(), "include");
  onDisk(() => writeFiles(folder, headers));
  return folder;
}
