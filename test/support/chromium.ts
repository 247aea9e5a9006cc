import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import packaged, { inflate } from "@sparticuz/chromium";
import { chromium } from "playwright-core";

/** Launch options for a Chromium, which is unpacked or fetched if CHROMIUM names none. */
export async function chromiumOptions() {
  if (process.env.CHROMIUM) return { executablePath: process.env.CHROMIUM };

  if (process.platform === "linux" && process.arch === "x64") {
    // The package brings the libraries and the font that a bare system lacks.
    const libraries = await inflate("node_modules/@sparticuz/chromium/bin/al2023.tar.br");
    const fonts = await inflate("node_modules/@sparticuz/chromium/bin/fonts.tar.br");
    const env = {
      ...process.env,
      LD_LIBRARY_PATH: `${libraries}/lib`,
      ...(!existsSync("/etc/fonts/fonts.conf") && { FONTCONFIG_PATH: fonts }),
    };
    return { executablePath: await packaged.executablePath(), env };
  }

  if (!existsSync(chromium.executablePath())) {
    const install = ["node_modules/playwright-core/cli.js", "install", "chromium"];
    execFileSync(process.execPath, install, { stdio: "inherit" });
  }
  return {};
}
