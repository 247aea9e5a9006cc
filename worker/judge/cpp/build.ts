import type { Source } from "../../core/campaign/reader/decode.ts";
import { adapted, withPlainDouble, withWideLong } from "./adaptations.ts";
import { withHeadersChecked } from "./header-check.ts";
import { ALL_HEADERS, HEADERS, LONG_DOUBLE, PRELUDE, RARE_NAMES, UNSYNC } from "./headers/index.ts";
import { unfolded } from "./macros.ts";
import { complaintsIn, errorsIn, messageAt, tellingErrors } from "./messages/complaints.ts";
import { NEWEST_STANDARD, REMEDIES, type Recipe, type Remedy } from "./remedies.ts";
import { readSource } from "./source.ts";
import { straysIn } from "./strays.ts";
import { mixedStreamsIn } from "./streams.ts";
import type { Language, SourceText } from "./text.ts";
import { directivesIn, spelled, tokensOf } from "./tokens.ts";
import { type Compiled, type CompileJob, type Toolchain, ToolchainError } from "./toolchain.ts";

/** Contests' judges define ONLINE_JUDGE, and programs use it to switch their own freopen off. */
const CONTEST_FLAGS = [
  "-O2",
  "-DONLINE_JUDGE",
  "-Wreturn-type",
  "-Wuninitialized",
  "-Wformat",
  "-Warray-bounds",
];

/** A program, and what came of building it. */
export interface Build extends Compiled {
  source: SourceText;
  language: Language;
  /** For C and C++: what compiled it, and how. */
  made?: { toolchain: Toolchain; recipe: Recipe };
}

/** A build that a compiler made, and so can make again with a change or a probe in it. */
export type CompiledBuild = Build & Required<Pick<Build, "made">>;

export interface BuildOptions {
  language?: CompileJob["language"];
  signal?: AbortSignal;
}

/** Compiles a program so that it does here what GCC on Linux would make of its text. */
export function build(
  source: Source,
  toolchain: Toolchain,
  options: BuildOptions = {},
): Promise<Build> {
  return buildFrom(readSource(source), { toolchain, recipe: firstRecipe(toolchain) }, options);
}

export function firstRecipe({ hasNarrowLong }: Toolchain): Recipe {
  return {
    standard: NEWEST_STANDARD,
    flags: [],
    rewrites: [],
    mayPreload: true,
    keepsLong: !hasNarrowLong,
  };
}

/** Starts from a recipe, and tries the remedies for whatever the compiler then refuses. */
export async function buildFrom(
  source: SourceText,
  { toolchain, recipe }: NonNullable<Build["made"]>,
  { language = "c++", signal }: BuildOptions = {},
): Promise<CompiledBuild> {
  const { text } = source;
  const compile = (text: string, recipe: Recipe, draft?: "plain"): Promise<Compiled> =>
    toolchain.compile({ ...jobOf(text, recipe, language), draft, signal });
  const under = async (recipe: Recipe): Promise<CompiledBuild> => {
    const compiled = strayErrors(text) ?? (await compile(text, recipe));
    const isTooLarge = compiled.isTooLarge || errorsIn(compiled.messages)[0]?.kind === "too-large";
    return { ...compiled, isTooLarge, source, language, made: { toolchain, recipe } };
  };

  let built = await under({ ...recipe, hasPlainDouble: false });
  const untried = new Set(language === "c++" ? REMEDIES : []);
  while (!built.run && !built.isTooLarge) {
    const { messages, made } = built;
    const errors = errorsIn(messages);
    const remedy = [...untried].find(
      ({ symptom, change }) => errors.some(symptom) && change(made.recipe, text),
    );
    if (!remedy) break;
    untried.delete(remedy);
    signal?.throwIfAborted();
    const again = await under({ ...made.recipe, ...remedy.change(made.recipe, text) });
    if (again.run || isProgress(remedy, messages, again.messages)) built = again;
  }
  const { recipe: found } = built.made;
  if (!built.run) {
    if (mayBeOurFault(built)) await proveToolchain(language, (plain) => compile(plain, found));
    return built;
  }
  if (language === "c++") {
    const checked = await withHeadersChecked(built, text, (other) =>
      compile(other, found, "plain"),
    );
    built = { ...built, run: checked.run, messages: checked.messages };
  }

  // The text as written decides whether it compiles, and a wrong format must stay wrong.
  const kinds = complaintsIn(built.messages).map(({ kind }) => kind);
  const isSlow = toolchain.hasSlowLongDouble || kinds.includes("slow-long-double");
  if (!built.run || !isSlow || kinds.includes("format") || withPlainDouble(text) === text)
    return built;
  const { run, made } = await under({ ...found, hasPlainDouble: true });
  return run ? { ...built, run, made } : built;
}

/** Whether nothing in the program's own lines accounts for the failure. */
function mayBeOurFault({ messages, isTooLarge }: Build): boolean {
  const [first] = errorsIn(messages);
  return !isTooLarge && (!first?.isOwn || first.kind === "no-header");
}

async function proveToolchain(
  language: CompileJob["language"],
  compile: (text: string) => Promise<Compiled>,
): Promise<void> {
  const header = language === "c" ? "stdio.h" : "iostream";
  const { run, messages } = await compile(`#include <${header}>\nint main() { return 0; }\n`);
  if (!run) throw new ToolchainError(tellingErrors(messages));
}

export function jobOf(text: string, recipe: Recipe, language: CompileJob["language"]): CompileJob {
  const { standard, flags, rewrites, mayPreload, keepsLong, hasPlainDouble } = recipe;
  const steps = [
    adapted,
    ...(keepsLong ? [] : [withWideLong]),
    ...rewrites,
    ...(hasPlainDouble ? [withPlainDouble] : []),
  ];
  const mixesStreams = text.includes("sync_with") && mixedStreamsIn(unfolded(tokensOf(text), text));
  const ahead = [
    PRELUDE,
    ...(mixesStreams ? [UNSYNC] : []),
    ...(/long\s+double|double\s+long/.test(text) ? [LONG_DOUBLE] : []),
  ];
  const compiled = steps.reduce((result, step) => step(result), text);
  const shared = [...(language === "c" ? [] : [`-std=${standard}`]), ...CONTEST_FLAGS];
  const opening = `#include <${PRELUDE}>\n#include <${ALL_HEADERS}>\n`;
  return {
    text: compiled,
    language,
    ...(language === "c++" &&
      opensWithAllHeaders(compiled) && {
        opening: { header: ALL_HEADERS, text: opening, flags: shared },
      }),
    flags: [
      ...[...shared, ...ahead.flatMap((name) => ["-include", name]), ...flags],
      ...(RARE_NAMES.test(text) ? ["-DELECTION_RARE_HEADERS"] : []),
    ],
    headers: HEADERS,
    // A keyword that is redefined ahead of the headers changes them.
    mayPreload: mayPreload && !/# *define +(?:int|double)\b/.test(text.split(/# *include/)[0]),
  };
}

/** Only other standard headers may come before it. A macro or a pragma could change what it holds. */
function opensWithAllHeaders(text: string): boolean {
  const tokens = tokensOf(text.slice(0, text.indexOf("\n", text.lastIndexOf(ALL_HEADERS)) + 1));
  const code = tokens.findIndex(({ kind, directive }) => kind !== "comment" && !directive);
  const first = directivesIn(code < 0 ? tokens : tokens.slice(0, code), text)
    .map((directive) => spelled(directive).replaceAll(" ", ""))
    .find((line) => !/^#include<[a-z_]+(?:\.h)?>$/.test(line));
  return first === `#include<${ALL_HEADERS}>` || first === `#include"${ALL_HEADERS}"`;
}

/** Decided from the text, since only some compilers refuse these. */
function strayErrors(text: string): Compiled | undefined {
  const errors = straysIn(tokensOf(text))
    .filter(({ isFatal }) => isFatal)
    .map(({ character, offset }) =>
      messageAt(text, offset, "error", `stray '${character}' in program`),
    );
  return errors.length > 0 ? { messages: errors.join("\n") } : undefined;
}

function isProgress({ isGuess, symptom }: Remedy, before: string, after: string): boolean {
  const linesOf = (messages: string) => errorsIn(messages).map(({ places }) => places[0]?.line);
  const known = linesOf(before);
  return (
    !isGuess ||
    (!errorsIn(after).some(symptom) && linesOf(after).every((line) => known.includes(line)))
  );
}
