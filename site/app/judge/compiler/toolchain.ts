import type { Command, Tree } from "@yowasp/clang";
import {
  CONTEST_FLAGS,
  CPP_STANDARDS,
  mayBeOlderCpp,
} from "../../../../worker/core/source/dialects.ts";
import { MEMORY_BYTES, OUT_OF_MEMORY, STACK_BYTES } from "../limits.ts";
import assertionHandler from "./include/assertion-handler.h";
import commonHeaders from "./include/common.h";
import everyHeader from "./include/stdc++.h";
import support from "./include/support.c";

const [NEWER, OLDER] = CPP_STANDARDS;
const MAX_MESSAGE_LENGTH = 20_000;
const ALL = "#include <bits/common.h>\n";
/** Contestants' templates include these whether or not they use them. */
const EXTENSIONS = Object.fromEntries(
  ["assoc_container", "tree_policy", "hash_policy", "priority_queue"].map((name) => [
    `${name}.hpp`,
    "namespace __gnu_pbds {} namespace __gnu_cxx {}",
  ]),
);
const HEADERS: Tree = {
  include: {
    bits: { "stdc++.h": everyHeader, "common.h": commonHeaders },
    ext: { pb_ds: EXTENSIONS },
    __assertion_handler: assertionHandler,
  },
};

const COMPILE_FLAGS = [
  ...CONTEST_FLAGS,
  "-isystem/include",
  "-D_GNU_SOURCE",
  // Without it, an object file spells out every zero of a large array.
  "-flto",
  "-fno-exceptions",
  "-fno-color-diagnostics",
  // GCC lets these pass.
  ...["-Wno-register", "-Wno-c++11-narrowing", "-Wno-reserved-user-defined-literal", "-Wno-vla"],
  ...["-D_LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE", "-D_LIBCPP_DISABLE_DEPRECATION_WARNINGS"],
  ...["-D_WASI_EMULATED_PROCESS_CLOCKS", "-D_WASI_EMULATED_MMAN", "-D_WASI_EMULATED_SIGNAL"],
  // The checks, which support.c notes. At -O3 most of them are moved out of loops.
  "-O3",
  ...["-Xclang", "-fsanitize=array-bounds", "-Xclang", "-fsanitize-recover=array-bounds"],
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

/** Whether nothing that could change the headers stands before <bits/stdc++.h>. */
const OPENS_WITH_EVERY_HEADER =
  /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|# *pragma .*\n|# *include *<[\w.]+>)*# *include *[<"]bits\/stdc\+\+\.h/;
/** GCC takes a `main` with no type, which `#define int long long` has made a habit. */
const BARE_MAIN =
  /(?<=(?:^|[;}]|^ *#.*\n)\s*)(?<!\b(?:int|signed|void|auto|\w+_t)\s*)main(?=\s*\(\s*(?:void)?\s*\)\s*\{)/m;

const OUT_OF_ROOM = /memory too (?:small|large)|out of memory|array is too large|section size/i;

const RARE_NAMES =
  /chrono|complex|forward_list|fstream|mt19937|minstd|random_device|_engine|_distribution|ranges|views|valarray|variant|\bany\b|atomic|fesetround|_chars|\bsignal|wchar|format|locale|regex/;

export interface Compiled {
  bytes?: Uint8Array<ArrayBuffer>;
  messages: string;
  /** Whether the source is sound, and only its static arrays keep it from linking. */
  isTooLarge?: boolean;
}

export interface Toolchain {
  /** Does the work that no program changes. */
  prepare: () => Promise<unknown>;
  compile: (source: string) => Promise<Compiled>;
}

export function toolchainOf(runClang: Command): Toolchain {
  /** The result comes by standard output, as the package copies a whole file on each write. */
  async function clang(args: string[], files: Tree, result = "-"): Promise<Compiled> {
    const [output, errors]: Uint8Array<ArrayBuffer>[][] = [[], []];
    const into = (chunks: Uint8Array[]) => (bytes: Uint8Array | null) =>
      void (bytes && chunks.push(bytes.slice()));
    const options = { stdout: into(output), stderr: into(errors), decodeASCII: false };
    const messages = async (): Promise<string> =>
      (await new Blob(errors).text()).slice(0, MAX_MESSAGE_LENGTH).trimEnd();
    try {
      const written = await runClang([...args, "-o", result], { ...HEADERS, ...files }, options);
      const bytes = written?.[result] ?? new Uint8Array(await new Blob(output).arrayBuffer());
      return { bytes: bytes as Compiled["bytes"], messages: await messages() };
    } catch (error) {
      return { messages: (await messages()) || `${error}` };
    }
  }

  const once = (make: () => Promise<Compiled>): (() => Promise<Uint8Array>) => {
    let made: Promise<Compiled> | undefined;
    return async () => {
      made ??= make();
      const { bytes, messages } = await made;
      if (!bytes) throw new Error(messages);
      return bytes;
    };
  };
  const supportObject = once(() =>
    clang(["-xc", "-O2", "-flto", `-DOUT_OF_MEMORY=${OUT_OF_MEMORY}`, "-c", "support.c"], {
      "support.c": support,
    }),
  );
  // Parsing the headers is most of a compile.
  const precompiled = once(() =>
    clang(
      [
        NEWER,
        ...COMPILE_FLAGS,
        "-fpch-instantiate-templates",
        "-Xclang",
        "-fno-pch-timestamp",
        "-xc++-header",
        "all.h",
      ],
      { "all.h": ALL },
    ),
  );

  async function build(source: string, standard: string, withHeaders: boolean): Promise<Compiled> {
    const files: Tree = { "main.cpp": source, "support.o": await supportObject() };
    if (withHeaders) Object.assign(files, { "all.h": ALL, "all.pch": await precompiled() });
    const headers = [
      ...(withHeaders ? ["-include-pch", "all.pch", "-include", "bits/stdc++.h"] : []),
      ...(RARE_NAMES.test(source) ? ["-DUSES_RARE_HEADERS"] : []),
    ];
    const args = [standard, ...COMPILE_FLAGS, ...headers, "main.cpp", "support.o", ...LINK_FLAGS];
    return clang(args, files, "main.wasm");
  }

  async function compile(text: string): Promise<Compiled> {
    const source = text.replace(BARE_MAIN, "signed main");
    const withHeaders = OPENS_WITH_EVERY_HEADER.test(source);
    const first = await build(source, NEWER, withHeaders);
    if (first.bytes) return first;
    if (OUT_OF_ROOM.test(first.messages)) {
      // The compiler runs out of memory over endless templates too, but then does so in parsing.
      const parsed = await clang([NEWER, ...COMPILE_FLAGS, "-fsyntax-only", "main.cpp"], {
        "main.cpp": source,
      });
      return { ...first, isTooLarge: !!parsed.bytes || /is too large/.test(parsed.messages) };
    }
    // GCC's headers include one another in other ways, so a name may lack its header only here.
    const mayLackHeader =
      !withHeaders && /undeclared identifier|no member named/.test(first.messages);
    if (!mayLackHeader && !mayBeOlderCpp(first.messages)) return first;
    const second = await build(source, mayLackHeader ? NEWER : OLDER, mayLackHeader);
    return second.bytes ? second : first;
  }

  return { prepare: () => supportObject().then(precompiled), compile };
}
