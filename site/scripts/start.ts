import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { parseArgs, stripVTControlCharacters } from "node:util";
import { OFFLINE_ENV, WRANGLER } from "./wrangler.ts";

const DEFAULT_PORT = "8788";
const PARENT_CHECK_MS = 250;
/** wrangler lists the bindings as "[not connected]" before both Workers are up. */
const BINDING_TABLE = /^$|^env\.|^Binding {2}|has access to the following|connected\]|^⎔/;

const parent = process.ppid;

function chosenPort(): string {
  try {
    const { port = DEFAULT_PORT } = parseArgs({ options: { port: { type: "string" } } }).values;
    if (/^\d+$/.test(port) && Number(port) <= 65_535) return port;
    throw new Error(`The port must be a whole number up to 65535; found "${port}"`);
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: npm start -- --port N`);
    process.exit(2);
  }
}

const projects = ["--cwd", "site", "-c", "wrangler.toml", "-c", "../wrangler.toml"];
const address = ["--ip", "127.0.0.1", "--port", chosenPort(), "--inspector-port", "0"];
await import("./build.ts");
const wrangler = spawn(process.execPath, [WRANGLER, "pages", "dev", ...projects, ...address], {
  // wrangler would wait to drain a body that the Worker has refused, and never send the 413.
  env: { ...process.env, ...OFFLINE_ENV, WRANGLER_DISABLE_REQUEST_BODY_DRAINING: "1" },
  stdio: ["ignore", "pipe", "inherit"],
});

// What wrangler says as it starts is held back, unless it then fails to.
let startUpLog: string[] | undefined = [];
createInterface(wrangler.stdout).on("line", (line) => {
  const text = stripVTControlCharacters(line);
  const origin = /Ready on (http:\S+)/.exec(text)?.[1];
  if (origin) {
    startUpLog = undefined;
    console.log(`Ready on ${origin} (Ctrl+C stops it)`);
  } else if (!BINDING_TABLE.test(text)) {
    if (startUpLog) startUpLog.push(line);
    else console.log(line.replace(/\S*\[wrangler:info\]\S* /, ""));
  }
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => wrangler.kill());
}
// npm hands a signal to its shell, which dies without handing it on.
setInterval(() => process.ppid === parent || wrangler.kill(), PARENT_CHECK_MS);

wrangler.on("close", (code) => {
  if (code && startUpLog) console.error(startUpLog.join("\n"));
  process.exit(code ?? 0);
});
