import type { Source } from "../campaign/reader/decode.ts";
import { adapted, withPlainDouble, withWideLong } from "./adaptations.ts";
import { HEADERS, PRELUDE, RARE_NAMES } from "./headers/index.ts";
import { errorsIn } from "./messages.ts";
import { NEWEST_STANDARD, REMEDIES, type Recipe, type Remedy } from "./remedies.ts";
import { straysIn } from "./strays.ts";
import { type Language, readSource, type SourceText } from "./text.ts";
import { tokensOf } from "./tokens.ts";
import { type Compiled, type CompileJob, MAIN_FILE, type Toolchain } from "./toolchain.ts";

/** Contests' judges define ONLINE_JUDGE, and programs use it to switch their own freopen off. */
const CONTEST_FLAGS = ["-O2", "-DONLINE_JUDGE", "-Wreturn-type", "-Wuninitialized", "-Wformat"];

/** A program, and what came of building it. */
export interface Build extends Compiled {
  source: SourceText;
  language: Language;
  /** For C and C++: what compiled it, and how. */
  made?: { toolchain: Toolchain; recipe: Recipe };
}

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
  { language = "c++", signal }: BuildOptions,
): Promise<Build> {
  const { text } = source;
  const under = async (recipe: Recipe): Promise<Build & Required<Pick<Build, "made">>> => ({
    ...(strayErrors(text) ??
      (await toolchain.compile({ ...jobOf(text, recipe, language), signal }))),
    ...{ source, language, made: { toolchain, recipe } },
  });

  let built = await under(recipe);
  const untried = new Set(language === "c++" ? REMEDIES : []);
  while (!built.run && !built.isTooLarge) {
    const { messages, made } = built;
    const remedy = [...untried].find(
      ({ symptom, change }) => symptom.test(messages) && change(made.recipe, text),
    );
    if (!remedy) break;
    untried.delete(remedy);
    signal?.throwIfAborted();
    const again = await under({ ...made.recipe, ...remedy.change(made.recipe, text) });
    if (again.run || isProgress(remedy, messages, again.messages)) built = again;
  }

  // The text as written decides whether it compiles, and a wrong format must stay wrong.
  const isSlow = built.run && toolchain.hasSlowLongDouble && !/-Wformat/.test(built.messages);
  if (!isSlow || withPlainDouble(text) === text) return built;
  const { rewrites } = built.made.recipe;
  const { run = built.run } = await under({
    ...built.made.recipe,
    rewrites: [...rewrites, withPlainDouble],
  });
  return { ...built, run };
}

export function jobOf(text: string, recipe: Recipe, language: CompileJob["language"]): CompileJob {
  const { standard, flags, rewrites, mayPreload, keepsLong } = recipe;
  const steps = [adapted, ...(keepsLong ? [] : [withWideLong]), ...rewrites];
  return {
    text: steps.reduce((result, step) => step(result), text),
    language,
    flags: [
      ...(language === "c" ? [] : [`-std=${standard}`]),
      ...[...CONTEST_FLAGS, "-include", PRELUDE, ...flags],
      ...(RARE_NAMES.test(text) ? ["-DELECTION_RARE_HEADERS"] : []),
    ],
    headers: HEADERS,
    // A keyword that is redefined ahead of the headers changes them.
    mayPreload: mayPreload && !/# *define +(?:int|double)\b/.test(text.split(/# *include/)[0]),
  };
}

/** Decided from the text, since only some compilers refuse these. */
function strayErrors(text: string): Compiled | undefined {
  const errors = straysIn(tokensOf(text))
    .filter(({ isFatal }) => isFatal)
    .map(({ character, offset, line }) => {
      const column = offset - text.lastIndexOf("\n", offset);
      return `${MAIN_FILE}:${line}:${column}: error: stray '${character}' in program`;
    });
  return errors.length > 0 ? { messages: errors.join("\n") } : undefined;
}

function isProgress({ isGuess, symptom }: Remedy, before: string, after: string): boolean {
  const linesOf = (messages: string) => errorsIn(messages).map(({ places }) => places[0]?.line);
  const known = linesOf(before);
  return !isGuess || (!symptom.test(after) && linesOf(after).every((line) => known.includes(line)));
}
