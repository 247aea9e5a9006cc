import { cpSync, rmSync } from "node:fs";
import { buildSync } from "esbuild";

rmSync("site/dist", { recursive: true, force: true });
cpSync("site/public", "site/dist", { recursive: true });
buildSync({
  entryPoints: { app: "site/app/solve/main.tsx", style: "site/styles/main.css" },
  outdir: "site/dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: ["chrome111", "firefox115", "safari16.4"],
  // jsonc-parser's "main" is a UMD file, which cannot be trimmed.
  mainFields: ["module", "main"],
});
