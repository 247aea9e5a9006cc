import "../../worker/scripts/lists.ts";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { bundle, bundled, DEFAULT_LANGUAGE, LANGUAGES } from "./bundle.ts";
import { emitCompiler } from "./compiler.ts";
import { siteNotices } from "./notices.ts";
import { emit, emitHashed, sweep } from "./output.ts";

const SCRIPTS = { solve: "solve/main.tsx", judge: "judge/main.tsx", learn: "learn/main.ts" };

/** A language is a file named by its code, such as ja.ts or zh-tw.ts. */
const languages = readdirSync(LANGUAGES).flatMap(
  (name) => /^([a-z]{2}(?:-\w+)?)\.ts$/.exec(name)?.[1] ?? [],
);

async function emitWorker(
  name: string,
  entry: string,
  options: Parameters<typeof bundle>[1],
): Promise<string> {
  return emitHashed(`/workers/${name}.js`, await bundle(`site/app/judge/${entry}`, options));
}

/** The code that renders a language's HTML. It is bundled first, as Node does not read JSX. */
async function rendererOf(language: string) {
  const code = await bundle("site/app/pages.tsx", { language, isShipped: false });
  const { frameWords, renderPages } = await import(
    `data:text/javascript,${encodeURIComponent(code)}`
  );
  const root = language === DEFAULT_LANGUAGE ? "/" : `/${language}/`;
  return { language, root, renderPages, edition: { ...frameWords, root } };
}

for (const name of readdirSync("site/public")) emit(name, readFileSync(`site/public/${name}`));
const style = emitHashed("/assets/style.css", await bundle("site/styles/main.css"));

const COMPILER_FILES = await emitCompiler();
const emitWasm = (file: string): string => {
  bundled.add(file);
  return emitHashed(`/workers/${basename(file)}`, readFileSync(file));
};
const PARSER_FILES = {
  runtime: emitWasm("node_modules/web-tree-sitter/web-tree-sitter.wasm"),
  grammar: emitWasm("node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm"),
};
const runner = await emitWorker("runner", "toolchain/runner/worker.ts", {});
const compiler = await emitWorker("compiler", "toolchain/compiler/worker.ts", {
  constants: { COMPILER_FILES },
  external: ["node:*"],
});

const reader = emitHashed("/workers/reader.js", await bundle("worker/judge/cpp/source.ts"));

const renderers = await Promise.all(languages.map(rendererOf));
const editions = renderers.map(({ edition }) => edition);
for (const { language, root, renderPages } of renderers) {
  const engine = await emitWorker("engine", "engine/worker.ts", {
    language,
    constants: { PARSER_FILES, WORKER_URLS: { compiler, runner } },
    // The parser asks for these only under Node.
    external: ["fs/promises", "module"],
  });
  const constants = { COMPILER_FILES, WORKER_URLS: { engine, reader } };
  const assets: Record<string, string> = { style };
  for (const [page, entry] of Object.entries(SCRIPTS)) {
    const script = await bundle(`site/app/${entry}`, { language, constants });
    assets[page] = emitHashed(`/assets/${page}.js`, script);
  }
  for (const [name, html] of renderPages({ root, editions, assets })) emit(root + name, html);
}
emit("notices.txt", siteNotices(bundled));
sweep();
