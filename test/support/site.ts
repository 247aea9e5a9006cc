import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

/** Runs what `npm start` runs, on a free port, until `stop` is called. */
export async function startSite([file, ...args] = [process.execPath, "site/scripts/start.ts"]) {
  const server = spawn(file, [...args, "--port", "0"]);
  const closed = once(server, "close");
  let log = "";
  const origin = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const ready = /Ready on (http:\S+)\s/.exec(stripVTControlCharacters(log));
      if (ready) resolve(ready[1]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("exit", () => reject(new Error(`The site did not start:\n${log}`)));
  });
  const stop = async () => {
    server.kill();
    await closed;
  };
  return { origin, stop, log: () => stripVTControlCharacters(log) };
}
