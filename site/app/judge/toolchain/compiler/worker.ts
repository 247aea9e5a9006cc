import { serve } from "../../channel.ts";
import { type Clang, clangOf, type Job, type Product } from "./clang.ts";
import { compilerFiles } from "./files.ts";

/** Bytes downloaded so far, or word that all are here. */
export type CompilerNews = number | "starting";

export interface CompilerRequest {
  job: Job;
  /** Only gets the compiler ready for such a job. */
  isPreparation?: boolean;
}

let clang: Clang | undefined;

async function load(tell: (news: CompilerNews) => void): Promise<Clang> {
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
  return clangOf(commands["clang++"]);
}

serve<CompilerRequest, Product, CompilerNews>(async ({ job, isPreparation }, tell) => {
  clang ??= await load(tell);
  await clang.prepare(job);
  return isPreparation ? { messages: "" } : clang.compile(job);
});
