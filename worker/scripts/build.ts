// What tsc leaves to do: the parser with its WebAssembly, and the command.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { noticesFor } from "./notices.ts";

const { version, dependencies, optionalDependencies } = JSON.parse(
  readFileSync("package.json", "utf8"),
);
const PARSER = "dist/judge/cpp/syntax";
const COMMON = {
  bundle: true,
  platform: "node",
  target: "node20",
  metafile: true,
  // Smaller, but a stack trace still has its names, and Node quotes only a short line with it.
  minifyWhitespace: true,
  lineLimit: 200,
} satisfies BuildOptions;

// Their packages are 45 MB with a native build, so only these parts are shipped.
const GRAMMAR = "node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm";
copyFileSync(GRAMMAR, `${PARSER}/tree-sitter-cpp.wasm`);
copyFileSync("node_modules/web-tree-sitter/web-tree-sitter.wasm", `${PARSER}/web-tree-sitter.wasm`);
const parser = await build({
  ...COMMON,
  entryPoints: ["worker/judge/cpp/syntax/parser.ts"],
  outfile: `${PARSER}/parser.js`,
  format: "esm",
  logOverride: { "direct-eval": "silent" },
});
const bundled = [...Object.keys(parser.metafile.inputs), GRAMMAR];

/** Leaves what is loaded late in a file of its own. */
const apart = (filter: RegExp, path: string): Plugin => ({
  name: path,
  setup: (bundler) =>
    bundler.onResolve({ filter }, ({ kind }) =>
      kind === "dynamic-import" ? { path, external: true } : undefined,
    ),
});

// Node starts a CommonJS file sooner than a module, and one file sooner than fifty.
rmSync("dist/cli", { recursive: true, force: true });
for (const [entry, late] of [
  ["main", apart(/\/commands\.ts$/, "./commands.js")],
  ["commands", apart(/\/parser\.ts$/, "../judge/cpp/syntax/parser.js")],
] as const) {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: [`worker/cli/${entry}.ts`],
    outdir: "dist/cli",
    // CommonJS on Node 20 cannot load a package that is a module alone, so those are bundled.
    external: Object.keys({ ...dependencies, ...optionalDependencies }).filter(
      (name) => name !== "@exodus/bytes",
    ),
    define: { VERSION: JSON.stringify(version) },
    plugins: [late],
    // To import CommonJS, Node would first scan it for its exports. Only the parser is a module.
    supported: { "dynamic-import": entry === "commands" },
  });
  bundled.push(...Object.keys(metafile.inputs));
}
writeFileSync("dist/NOTICES.txt", noticesFor(bundled));
writeFileSync("dist/cli/package.json", '{ "type": "commonjs" }\n');
