import { serve } from "../channel.ts";
import { compilerFiles } from "./files.ts";
import { type Compiled, type Toolchain, toolchainOf } from "./toolchain.ts";

/** Bytes downloaded so far, or word that all are here. */
export type CompilerNews = number | "starting";

let toolchain: Toolchain | undefined;

async function load(tell: (news: CompilerNews) => void): Promise<Toolchain> {
  const files = await compilerFiles(tell);
  tell("starting");
  // The package takes hold of `fetch` as it loads, and asks it for files too large for Pages.
  globalThis.fetch = async (url) => {
    const name = `${`${url}`.split("/").at(-1)}`;
    const bytes = files.get(name);
    files.delete(name);
    return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
  };
  const { commands, runLLVM } = await import("@yowasp/clang");
  await runLLVM(undefined, {}, { fetchProgress: () => {} });
  const loaded = toolchainOf(commands["clang++"]);
  await loaded.prepare();
  return loaded;
}

// A request with no source only gets the compiler ready.
serve<string | undefined, Compiled | undefined, CompilerNews>(async (source, tell) => {
  toolchain ??= await load(tell);
  return source === undefined ? undefined : toolchain.compile(source);
});
