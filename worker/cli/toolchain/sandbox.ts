// Other people's programs are compiled and run inside bubblewrap, where the system has it.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, dirname, isAbsolute, join, resolve, sep } from "node:path";

/** What one program may see, beyond the system's own software. */
export interface Sandbox {
  readable: string[];
  /** The class's folder. */
  hidden: string;
  /** Programs and libraries that it needs, wherever they are installed. */
  software?: string[];
}

// biome-ignore format: many names a line
const SYSTEM = [
  "/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/nix/store",
  "/etc/alternatives", "/etc/ld.so.cache", "/etc/ld.so.conf", "/etc/ld.so.conf.d",
];
// biome-ignore format: many names a line
const ISOLATION = [
  "--unshare-all", "--die-with-parent", "--new-session", "--as-pid-1", "--cap-drop", "ALL",
  "--proc", "/proc", "--dev", "/dev", "--remount-ro", "/dev",
];
const LIBRARY_PATHS = [
  "PYTHONPATH",
  "CPATH",
  "CPLUS_INCLUDE_PATH",
  "C_INCLUDE_PATH",
  "LIBRARY_PATH",
  "LD_LIBRARY_PATH",
];
/** The teacher's other variables may hold passwords and tokens. */
const PASSED_ON =
  /^(?:(?:C|\w+_(?:INCLUDE|LIBRARY)_|LIBRARY_)?PATH|HOME|LANG|LC_\w+|PYTHON\w+|PYENV_\w+|CONDA_PREFIX)$/;

const mounts = (option: string, paths: string[]): string[] =>
  [...new Set(paths)].flatMap((path) => [option, path, path]);
const holds = (folder: string, path: string): boolean =>
  join(path, sep).startsWith(join(folder, sep));

let works: boolean | undefined;

export function hasSandbox(): boolean {
  const trial = [...ISOLATION, ...mounts("--ro-bind-try", SYSTEM), "/bin/sh", "-c", ":"];
  works ??= process.platform === "linux" && spawnSync("bwrap", trial).status === 0;
  return works;
}

/** Where a program is installed, widest first: its prefix, its folder and the file itself. */
function placesOf(word: string): string[][] {
  const folders = word.includes(sep) ? [""] : `${process.env.PATH}`.split(delimiter);
  const file = folders.map((folder) => resolve(folder, word)).find((path) => existsSync(path));
  return (file ? [file, realpathSync(file)] : []).map((path) =>
    /^(?:s?bin|shims)$/.test(dirname(path).split(sep).at(-1) ?? "")
      ? [dirname(dirname(path)), dirname(path), path]
      : [path],
  );
}

/** The command, such that it has no network, writes only in `writable`, and reads only what it is given. */
export function confined(
  command: string[],
  { readable, hidden, software = [] }: Sandbox,
  writable: string[],
): string[] {
  const libraries = LIBRARY_PATHS.flatMap((name) => process.env[name]?.split(delimiter) ?? []);
  const personal = [homedir(), join(homedir(), ".local"), tmpdir(), process.cwd(), hidden];
  const installed = [...software, ...libraries.filter(isAbsolute), join(homedir(), ".local/lib")]
    .flatMap(placesOf)
    .flatMap((places) => places.find((place) => !personal.some((own) => holds(place, own))) ?? [])
    .filter((place) => !SYSTEM.some((system) => holds(system, place)));
  const isExposed = SYSTEM.some((system) => holds(system, hidden));
  return [
    ...["bwrap", ...ISOLATION, ...mounts("--ro-bind-try", [...SYSTEM, ...installed])],
    ...(isExposed ? ["--tmpfs", hidden] : []),
    ...mounts("--ro-bind-try", readable),
    ...mounts("--bind", writable),
    ...(isExposed ? ["--remount-ro", hidden] : []),
    ...["--remount-ro", "/", "--", ...command],
  ];
}

export const environmentFor = (sandbox?: Sandbox): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !sandbox || PASSED_ON.test(name)),
  );

/** The same sandbox, with more that may be read. */
export const widened = (
  sandbox: Sandbox | undefined,
  { readable = [], software = [] }: Partial<Sandbox>,
): Sandbox | undefined =>
  sandbox && {
    hidden: sandbox.hidden,
    readable: [...sandbox.readable, ...readable],
    software: [...(sandbox.software ?? []), ...software],
  };
