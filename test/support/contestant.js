// A contestant's program. Its first argument names its mistake.
import { cubicHours, greedyHours } from "./reference.js";

// It is started a thousand times, and importing a built-in module loads all of its lazy parts.
const { appendFileSync, readFileSync, writeSync } = process.getBuiltinModule("node:fs");
const [mistake, pidFile] = process.argv.slice(2);
const [n, k, ...hours] = readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
const asWritten = Array.from({ length: n }, (_, i) => ({ a: hours[2 * i], b: hours[2 * i + 1] }));
const states = asWritten.map(({ a, b }) => ({ a, b: b < 0 ? null : b }));
const right = () => cubicHours({ k, states });

function startChild() {
  const { spawn } = process.getBuiltinModule("node:child_process");
  const child = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"], {
    stdio: "inherit",
  });
  child.unref();
  if (pidFile) appendFileSync(pidFile, `${process.pid}\n${child.pid}\n`);
}

const PROGRAMS = {
  "two-decimals": () => right().toFixed(2),
  greedy: () => greedyHours({ k, states }).toFixed(9),
  "minus-one": () => cubicHours({ k, states: asWritten }).toFixed(9),
  "leaves-child": () => {
    startChild();
    return right();
  },
  hang: () => {
    startChild();
    for (;;);
  },
  flood: () => {
    startChild();
    process.on("uncaughtException", () => {});
    setInterval(() => process.stdout.write("1".repeat(10_000)));
    return "";
  },
  crash: () => {
    if (n < 5) return right();
    writeSync(2, "index out of range\n");
    process.exit(7);
  },
};

writeSync(1, `${PROGRAMS[mistake]()}\n`);
