import "../../worker/scripts/lists.ts";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { bundle, bundled, DEFAULT_LANGUAGE, LANGUAGES } from "./bundle.ts";
import { emitCompiler } from "./compiler.ts";
import { siteNotices } from "./notices.ts";
import { emit, hashOf, sweep } from "./output.ts";

const SCRIPTS = {
  "app.js": "solve/main.tsx",
  "judge.js": "judge/main.tsx",
  "learn.js": "learn/main.ts",
};

/** A language is a file named by its code, such as ja.ts or zh-tw.ts. */
const languages = readdirSync(LANGUAGES).flatMap(
  (name) => /^([a-z]{2}(?:-\w+)?)\.ts$/.exec(name)?.[1] ?? [],
);

async function emitWorker(
  name: string,
  entry: string,
  options: Parameters<typeof bundle>[1],
): Promise<string> {
  const script = await bundle(`site/app/judge/${entry}`, options);
  return emit(`/workers/${name}-${hashOf(script)}.js`, script);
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
emit("style.css", await bundle("site/styles/main.css"));

const COMPILER_FILES = await emitCompiler();
const emitWasm = (file: string): string => {
  const content = readFileSync(file);
  bundled.add(file);
  return emit(`/workers/${basename(file, ".wasm")}-${hashOf(content)}.wasm`, content);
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

const renderers = await Promise.all(languages.map(rendererOf));
const editions = renderers.map(({ edition }) => edition);
for (const { language, root, renderPages } of renderers) {
  const engine = await emitWorker("engine", "engine/worker.ts", {
    language,
    constants: { PARSER_FILES, WORKER_URLS: { compiler, runner } },
    // The parser asks for these only under Node.
    external: ["fs/promises", "module"],
  });
  const constants = { COMPILER_FILES, WORKER_URLS: { engine } };
  for (const [name, entry] of Object.entries(SCRIPTS)) {
    emit(root + name, await bundle(`site/app/${entry}`, { language, constants }));
  }
  for (const [name, html] of renderPages({ root, editions })) emit(root + name, html);
}
emit("notices.txt", siteNotices(bundled));
sweep();
