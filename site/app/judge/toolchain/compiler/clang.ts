import type { Command, Tree } from "@yowasp/clang";
import { COMMON_HEADER, PRELUDE } from "../../../../../worker/judge/cpp/headers/index.ts";
import { errorsIn } from "../../../../../worker/judge/cpp/messages/complaints.ts";
import { NEWEST_STANDARD } from "../../../../../worker/judge/cpp/remedies.ts";
import { type CompileJob, MAIN_FILE } from "../../../../../worker/judge/cpp/toolchain.ts";
import { MEMORY_BYTES, OUT_OF_MEMORY, STACK_BYTES, THROWN } from "../../limits.ts";
import assertionHandler from "./include/assertion-handler.h";
import support from "./include/support.c";
import { keptOrMade } from "./kept.ts";

const MAX_MESSAGE_LENGTH = 4_000_000;
/** Each header is named, so none needs to bring in others for old programs' sake. */
const PRELOADED = `#define _LIBCPP_REMOVE_TRANSITIVE_INCLUDES\n#include <${PRELUDE}>\n#include <${COMMON_HEADER}>\n`;
/** These come before the system's. Templates include the last four, which WebAssembly refuses. */
const OVERRIDES: Tree = {
  __assertion_handler: assertionHandler,
  ...Object.fromEntries(
    ["setjmp.h", "csetjmp", "immintrin.h", "x86intrin.h"].map((name) => [name, ""]),
  ),
};

const COMPILE_FLAGS = [
  ...["-isystem/overrides", "-idirafter/include", "-D_GNU_SOURCE", "-fno-color-diagnostics"],
  // Without it, an object file spells out every zero of a large array.
  "-flto",
  // Clang would else take a loop with no effect for one that ends, and leave it out.
  "-fno-finite-loops",
  // `try` and `throw` compile, and a throw ends the program.
  ...["-Xclang", "-fignore-exceptions"],
  ...["-D_WASI_EMULATED_PROCESS_CLOCKS", "-D_WASI_EMULATED_MMAN", "-D_WASI_EMULATED_SIGNAL"],
  // The checks, which support.c notes. At -O3 most of them are moved out of loops.
  "-O3",
  ...["-Xclang", "-fsanitize=array-bounds,return", "-Xclang", "-fsanitize-recover=array-bounds"],
  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
];
const LINK_FLAGS = [
  ...[
    "c-printscan-long-double",
    "wasi-emulated-process-clocks",
    "wasi-emulated-mman",
    "wasi-emulated-signal",
  ].map((name) => `-l${name}`),
  "-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--strip-all",
  `-Wl,-z,stack-size=${STACK_BYTES},--stack-first,--max-memory=${STACK_BYTES + MEMORY_BYTES}`,
];
const DRAFT_FLAGS = [
  // The preloaded headers hold only under the same -O, so the optimiser is switched off past it.
  ...["-Xclang", "-disable-llvm-passes", "-Wl,--lto-O0,--lto-CGO0"],
  // The quick code generator dies on an index that is a huge constant, as an edit may make it.
  "-Wl,-mllvm,-fast-isel=false",
];

export type Job = Omit<CompileJob, "signal">;

export interface Product {
  bytes?: Uint8Array<ArrayBuffer>;
  messages: string;
  isTooLarge?: boolean;
}

export interface Clang {
  /** Does the work that no program changes. */
  prepare: (job: Job) => Promise<unknown>;
  compile: (job: Job) => Promise<Product>;
}

function treeOf(files: Record<string, string>): Tree {
  const root: Tree = {};
  for (const [path, text] of Object.entries(files)) {
    const folders = path.split("/");
    const name = `${folders.pop()}`;
    let folder = root;
    for (const each of folders) {
      folder[each] ??= {};
      folder = folder[each] as Tree;
    }
    folder[name] = text;
  }
  return root;
}

export function clangOf(runClang: Command): Clang {
  /** The result comes by standard output, as the package copies a whole file on each write. */
  async function clang(args: string[], files: Tree, result = "-"): Promise<Product> {
    const [output, errors]: Uint8Array<ArrayBuffer>[][] = [[], []];
    const into = (chunks: Uint8Array[]) => (bytes: Uint8Array | null) =>
      void (bytes && chunks.push(bytes.slice()));
    const options = { stdout: into(output), stderr: into(errors), decodeASCII: false };
    const messages = async (): Promise<string> =>
      (await new Blob(errors).text()).slice(0, MAX_MESSAGE_LENGTH).trimEnd();
    try {
      const written = await runClang([...args, "-o", result], files, options);
      const bytes = written?.[result] ?? new Uint8Array(await new Blob(output).arrayBuffer());
      return { bytes: bytes as Product["bytes"], messages: await messages() };
    } catch (error) {
      return { messages: (await messages()) || `${error}` };
    }
  }

  const made = (name: string, args: string[], files: Tree): Promise<Uint8Array> =>
    keptOrMade(name, JSON.stringify([COMPILER_FILES, args, files]), async () => {
      const { bytes, messages } = await clang(args, files);
      if (!bytes) throw new Error(messages);
      return bytes;
    });
  const headersOf = ({ headers }: Job): Tree => ({
    overrides: OVERRIDES,
    include: treeOf(headers),
    "all.h": PRELOADED,
  });

  let prepared: Promise<Tree> | undefined;
  async function prepareFor(job: Job): Promise<Tree> {
    const exitCodes = [`-DOUT_OF_MEMORY=${OUT_OF_MEMORY}`, `-DTHROWN=${THROWN}`];
    const shared = [`-std=${NEWEST_STANDARD}`, "-DONLINE_JUDGE", ...COMPILE_FLAGS];
    return {
      "support.o": await made("support", ["-xc", "-O2", "-flto", ...exitCodes, "-c", "support.c"], {
        "support.c": support,
      }),
      // Parsing the headers is most of a compile.
      "all.pch": await made(
        "headers",
        [
          ...shared,
          "-fpch-instantiate-templates",
          "-Xclang",
          "-fno-pch-timestamp",
          "-xc++-header",
          "all.h",
        ],
        headersOf(job),
      ),
    };
  }
  const prepare = (job: Job): Promise<Tree> => {
    prepared ??= prepareFor(job);
    return prepared;
  };

  async function compile(job: Job): Promise<Product> {
    const files = { ...headersOf(job), ...(await prepare(job)), [MAIN_FILE]: job.text };
    const isPreloaded = job.mayPreload && job.flags.includes(`-std=${NEWEST_STANDARD}`);
    const flags = [
      ...job.flags,
      ...COMPILE_FLAGS,
      ...(isPreloaded ? ["-include-pch", "all.pch"] : []),
    ];
    const args = [
      ...flags,
      ...(job.draft ? DRAFT_FLAGS : []),
      MAIN_FILE,
      "support.o",
      ...LINK_FLAGS,
    ];
    const product = await clang(args, files, "main.wasm");
    if (!errorsIn(product.messages).some(({ kind }) => kind === "out-of-room")) return product;
    // The compiler runs out of memory over endless templates too, but then does so in parsing.
    const parsed = await clang([...flags, "-fsyntax-only", MAIN_FILE], files);
    return { ...product, isTooLarge: !!parsed.bytes };
  }
  return { prepare, compile };
}
