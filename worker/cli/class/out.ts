// `--out`: the class's table, and a report for each program to hand back.
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import { systemReason } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";
import { describeBriefly, describeScore } from "../print/report.ts";
import { orElse } from "../toolchain/scratch.ts";
import { MANIFEST } from "./roll.ts";
import { CSV_FORMAT, type Entry } from "./rows.ts";

const TABLE = "table.csv";

/** A row that is to come, and its file's path from the class's folder. */
export interface Expected extends Pick<Entry, "file" | "student"> {
  name: string;
  textOf: () => string;
}

const digestOf = (data: string | Buffer): string => createHash("sha256").update(data).digest("hex");

/** Two files may differ only in case, or come from two folders that were both given. */
function reportNames(rows: Expected[]): string[] {
  const counts = new Map<string, number>();
  return rows.map(({ name }) => {
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    return join("reports", `${name}${count > 1 ? `.${count}` : ""}.report.txt`);
  });
}

/** Refuses at once to replace a file that it did not write. Gives the way to save the entries so far. */
export function openOut(folder: string, rows: Expected[]): (entries: Entry[]) => void {
  const names = reportNames(rows);
  const written: Record<string, string> = orElse({}, () =>
    JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")),
  );
  const refuseForeign = (name: string): void => {
    const path = join(folder, name);
    const stats = orElse(undefined, () => lstatSync(path));
    if (!stats || (stats.isFile() && written[name] === digestOf(readFileSync(path)))) return;
    throw new UsageError(
      `--out would write over ${printable(path)}, which election did not write, or which has been changed since. Move it, or name another folder.`,
    );
  };
  const save = (name: string, text: string): void => {
    refuseForeign(name);
    const path = join(folder, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      written[name] = digestOf(text);
      writeFileSync(join(folder, MANIFEST), JSON.stringify(written));
    } catch (error) {
      throw new UsageError(`cannot write ${printable(path)}: ${systemReason(error)}`);
    }
  };
  [TABLE, ...names].forEach(refuseForeign);

  // The table always has every row, so one that was cut short cannot pass for the whole class.
  const waiting = rows.map(({ file, student }) => ({
    file,
    student,
    error: "the judging was stopped",
  }));
  const saveAll = (entries: Entry[]): void => {
    const last = entries.length - 1;
    if (last >= 0) save(names[last], describeEntry(entries[last], rows[last]));
    const all = [...entries, ...waiting.slice(entries.length)];
    save(TABLE, CSV_FORMAT.head + all.map(CSV_FORMAT.row).join(""));
  };
  saveAll([]);
  return saveAll;
}

function describeEntry(entry: Entry, { name, textOf }: Expected): string {
  const parts =
    "error" in entry
      ? [`Not judged: ${entry.error}.`]
      : [describeScore(entry), describeBriefly(entry, { file: name, text: textOf() }, [])];
  return `${[printable(name), ...parts].join("\n\n")}\n`;
}
