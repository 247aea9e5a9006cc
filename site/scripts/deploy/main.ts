import { parseArgs } from "node:util";

const USAGE = `Usage: npm run deploy [-- --dry-run]

Builds the site, and publishes the Worker and the site to Cloudflare.

  --dry-run  build both, and publish nothing
  --help     show this help`;

function chosenFlags(): { help?: boolean; "dry-run"?: boolean } {
  try {
    const flag = { type: "boolean" } as const;
    return parseArgs({ options: { help: { ...flag, short: "h" }, "dry-run": flag } }).values;
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const flags = chosenFlags();
if (flags.help) {
  console.log(USAGE);
  process.exit();
}

await import("../build.ts");
const { publishWorker, rehearseWorker } = await import("./worker.ts");
// npm keeps a flag for itself if no "--" stands before it.
if (flags["dry-run"] || process.env.npm_config_dry_run === "true") {
  rehearseWorker();
  console.log("\nThe Worker and the site were built. Nothing was published.");
} else {
  const { publishSite } = await import("./site.ts");
  // The site is bound to the Worker, which must therefore come first.
  publishWorker();
  const address = publishSite();
  console.log(`\nThe site is live. Its lasting address is ${address}`);
  console.log(`To prove that it works:\n\n  npm run verify -- ${address}`);
}
