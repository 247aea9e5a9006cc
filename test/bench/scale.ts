import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { libraryOf } from "../support/library.ts";
import { CUBIC, runJudge } from "./judge.ts";
import { round } from "./statistics.ts";

const MOMENTS = [0.1, 0.3, 0.45, 0.6, 0.8];

/** One slip under an unused library: the cost of its length, and how soon Ctrl+C is obeyed. */
export async function benchScale() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const [file, TMPDIR] = ["main.cpp", "temporary"].map((name) => join(folder, name));
  mkdirSync(TMPDIR);
  const slip = readFileSync(CUBIC, "utf8").replace("j > 0;", "j > 1;");
  const rows = [500, 5000].map((lines) => {
    writeFileSync(file, slip.replace("int n, k;", `${libraryOf(lines)}\nint n, k;`));
    const start = performance.now();
    const { fix } = runJudge(file);
    return {
      lines,
      isFixed: fix?.score === 100,
      seconds: round((performance.now() - start) / 1000, 1),
    };
  });
  console.table(rows);

  const stops = [];
  for (const moment of MOMENTS) {
    const child = spawn(process.execPath, ["dist/cli/main.js", "judge", file], {
      env: { ...process.env, TMPDIR },
    });
    const exited = once(child, "exit");
    await sleep(1000 * moment * rows[1].seconds);
    const start = performance.now();
    child.kill("SIGINT");
    const [code] = await exited;
    stops.push({
      moment,
      code,
      ms: round(performance.now() - start, 0),
      "files left": readdirSync(TMPDIR).length,
    });
  }
  console.table(stops);
  rmSync(folder, { recursive: true });
}
