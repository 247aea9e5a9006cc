import { resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";

export const LANGUAGES = "site/app/languages";
export const DEFAULT_LANGUAGE = "en";

/** Every file that has a part in what the site ships. */
export const bundled = new Set<string>();

/** Puts a language's words in the place of the English ones, both the pages' and core's. */
function wordsOf(language: string): Plugin {
  const path = resolve(LANGUAGES, `${language}.ts`);
  const filter = /(languages\/current|wording\/index)\.ts$/;
  return {
    name: "words",
    setup: (bundler) => {
      if (language !== DEFAULT_LANGUAGE) bundler.onResolve({ filter }, () => ({ path }));
    },
  };
}

interface BundleOptions extends Pick<BuildOptions, "external" | "platform"> {
  language?: string;
  /** False for code that only the build runs. */
  isShipped?: boolean;
  /** Values for the names that site/app/build.d.ts declares. */
  constants?: Record<string, unknown>;
}

/** One file and all that it imports, as minified text. */
export async function bundle(entry: string, options: BundleOptions = {}): Promise<string> {
  const { language = DEFAULT_LANGUAGE, constants = {}, isShipped = true, ...rest } = options;
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    logOverride: { "direct-eval": "silent" },
    charset: "utf8",
    format: "esm",
    target: ["chrome111", "firefox115", "safari16.4"],
    // jsonc-parser's "main" is a UMD file, which cannot be trimmed.
    mainFields: ["module", "main"],
    loader: { ".c": "text", ".cpp": "text", ".h": "text" },
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
    plugins: [wordsOf(language)],
    ...rest,
  });
  for (const [file, { bytesInOutput }] of Object.entries(
    Object.values(metafile.outputs)[0].inputs,
  )) {
    if (isShipped && bytesInOutput > 0) bundled.add(file);
  }
  return outputFiles[0].text;
}
