import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The shell comes first: it opens a page in a third of the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
/** Debian's shell has no trap handler, and would crash where WebAssembly reads out of bounds. */
const SHELL_ARGS = ["--js-flags=--wasm-enforce-bounds-checks"];
const APT =
  "apt-get update && apt-get install -y --no-install-recommends chromium-headless-shell fonts-dejavu-core";
const PLAYWRIGHT = "npx playwright-core install --with-deps chromium";

const optionsFor = (executablePath) => ({
  executablePath,
  args: executablePath.endsWith("chromium-headless-shell") ? SHELL_ARGS : [],
});

/** Launch options for each browser that may be here. A channel is Playwright's name for a usual place. */
function installed() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const files = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const paths = [
    ...files,
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    chromium.executablePath(),
  ];
  return [
    ...paths.filter(existsSync).map(optionsFor),
    // The shell that Playwright downloads.
    {},
    { channel: "chrome" },
    { channel: "msedge" },
  ];
}

/** Being there is not enough: Ubuntu's `chromium-browser` may be a stub that asks for a snap. */
async function firstThatStarts(choices) {
  for (const options of choices) {
    const browser = await chromium.launch(options).catch(() => undefined);
    await browser?.close();
    if (browser) return options;
  }
}

const succeeds = (file, args, stdio = "ignore") =>
  spawnSync(file, args, { stdio, env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } })
    .status === 0;

function installFromDebian() {
  const isRoot = process.getuid?.() === 0;
  if (!existsSync("/etc/debian_version") || !(isRoot || succeeds("sudo", ["-n", "true"]))) return;
  console.log("The tests need a browser, and found none. Installing Debian's Chromium.");
  const [file, ...args] = [...(isRoot ? [] : ["sudo", "-n"]), "sh", "-c", APT];
  succeeds(file, args, "inherit");
}

function downloadFromPlaywright() {
  console.log("The tests need a browser, and found none. Downloading Playwright's Chromium.");
  succeeds(
    process.execPath,
    ["node_modules/playwright-core/cli.js", "install", "--only-shell", "chromium"],
    "inherit",
  );
}

/** Launch options for $CHROMIUM, else for a browser that is installed, else for one that we get. */
export async function chromiumOptions() {
  if (process.env.CHROMIUM) return optionsFor(process.env.CHROMIUM);
  for (const get of [() => {}, installFromDebian, downloadFromPlaywright]) {
    get();
    const options = await firstThatStarts(installed());
    if (options) return options;
  }
  throw new Error(
    `No browser could be started. Run \`sudo sh -c '${APT}'\` on Debian, or \`${PLAYWRIGHT}\` elsewhere; or set CHROMIUM to the path of a Chromium, Chrome or Edge.`,
  );
}
