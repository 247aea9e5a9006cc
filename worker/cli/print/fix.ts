import { basename, isAbsolute, relative, sep } from "node:path";
import { structuredPatch } from "diff";
import { printable } from "../../core/campaign/fault.ts";
import type { SourceText } from "../../judge/view.ts";

const CONTEXT_LINES = 3;

/** Both `patch` and `git apply` refuse a path that leads out of the folder where they run. */
export function isOutside(file: string): boolean {
  const path = relative(".", file);
  return path.split(sep)[0] === ".." || isAbsolute(path);
}

/** The name under which `patch -p0` and `git apply -p0` find the file: from here, or else beside it. */
function headingFor(file: string): string {
  const name = (isOutside(file) ? basename(file) : relative(".", file)).replaceAll(sep, "/");
  if (/[\p{Cc}"\\]/u.test(name)) return JSON.stringify(name);
  // A tab ends a name that holds spaces.
  return name.includes(" ") ? `${name}\t` : name;
}

/** A unified diff, true to the file's line ends and byte-order mark unless a terminal is to show it. */
export function describeChange(file: string, source: SourceText, mended: Uint8Array): string {
  const encoding = source.file?.encoding ?? "utf-8";
  const decoder = new TextDecoder(encoding, { ignoreBOM: encoding === "utf-8" });
  const [before, after] = [source.file?.bytes, mended].map((bytes) => decoder.decode(bytes));
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: CONTEXT_LINES });
  const rows = [
    `--- ${headingFor(file)}`,
    `+++ ${headingFor(file)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ];
  const harmless = (row: string): string =>
    row
      .replace(/\r$|(?<=^.)\ufeff/g, "")
      .split("\t")
      .map(printable)
      .join("\t");
  return (process.stdout.isTTY ? rows.map(harmless) : rows).join("\n");
}
