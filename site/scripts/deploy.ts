import { spawnSync } from "node:child_process";
import { unstable_readConfig } from "wrangler";
import "./build.ts";
import { publish } from "./publish.ts";
import { WRANGLER } from "./wrangler.ts";

function wrangler(...args: string[]): string {
  const { status, stdout } = spawnSync(process.execPath, [WRANGLER, ...args], {
    // wrangler asks its questions only on a terminal.
    stdio: ["inherit", args.includes("--json") ? "pipe" : "inherit", "inherit"],
    encoding: "utf8",
  });
  if (status === 0) return stdout;
  console.error(`The deploy stopped at: wrangler ${args.join(" ")}`);
  process.exit(status ?? 1);
}

const { name } = unstable_readConfig({ config: "site/wrangler.toml" });
const address = publish(wrangler, `${name}`);
console.log(`\nThe site's lasting address is ${address}`);
console.log("Share that one: the address above it belongs to this deployment alone.");
