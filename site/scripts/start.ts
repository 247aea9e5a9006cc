import { spawn } from "node:child_process";
import { parseArgs } from "node:util";
import "./build.ts";
import { OFFLINE_ENV, WRANGLER } from "./wrangler.ts";

const DEFAULT_PORT = "8788";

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
const wrangler = spawn(process.execPath, [WRANGLER, "pages", "dev", ...projects, ...address], {
  env: { ...process.env, ...OFFLINE_ENV },
  stdio: "inherit",
});

for (const signal of ["SIGINT", "SIGTERM"] as const)
  process.on(signal, () => wrangler.kill(signal));
wrangler.on("exit", (code) => process.exit(code ?? 0));
