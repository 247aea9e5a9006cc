// A zip from Windows leaves names in Shift-JIS or GBK bytes, which no string can spell.
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { decodeWords } from "../../judge/host.ts";
import { orElse, scratchFolder } from "../toolchain/scratch.ts";

/** A path with one character for each of its bytes, which `node:path` can still take apart. */
export type BytePath = string;

export const bytesOf = (path: BytePath): Buffer => Buffer.from(path, "latin1");

const shownNames = new Map<string, string>();

export const shownName = (path: BytePath): string =>
  path.replace(/[^/]+/g, (name) => {
    if (!shownNames.has(name)) shownNames.set(name, decodeWords(bytesOf(name)).text);
    return `${shownNames.get(name)}`;
  });

/** Shows names that came in one archive. A short one in GBK can pass for UTF-8, as 谢伟 does for лΰ, so it is read with those that cannot. */
export function namesIn(paths: BytePath[]): (path: BytePath) => string {
  const names = new Set(paths.flatMap((path) => path.split("/")));
  const others = [...names].filter((name) => !isUtf8(bytesOf(name)));
  const withOthers = (name: string): string => {
    const { text } = decodeWords(bytesOf([...others, name].join("/")));
    return text.slice(text.lastIndexOf("/") + 1);
  };
  return (path) =>
    path.replace(/[^/]+/g, (name) =>
      /[\u0100-\u07ff]/.test(shownName(name)) ? withOthers(name) : shownName(name),
    );
}

/** Node has replaced the bytes of an argument that are not UTF-8, but Linux still knows them. */
export function pathsOfArguments(words: string[]): BytePath[] {
  const given = orElse([], () => readFileSync("/proc/self/cmdline", "latin1").split("\0"));
  return words.map((word) => {
    const at = given.findIndex((path) => `${bytesOf(path)}` === word);
    return at < 0 ? Buffer.from(word).toString("latin1") : given.splice(at, 1)[0];
  });
}

/** A path that a compiler can be given: the file's own, or that of a link among links to its neighbours. */
export function reachable(path: BytePath): string {
  if (isUtf8(bytesOf(path))) return `${bytesOf(path)}`;
  const links = scratchFolder();
  const folder = realpathSync.native(bytesOf(dirname(path)), "latin1");
  for (const name of readdirSync(bytesOf(folder), "latin1"))
    orElse(undefined, () => symlinkSync(bytesOf(join(folder, name)), join(links, shownName(name))));
  return join(links, shownName(basename(path)));
}
