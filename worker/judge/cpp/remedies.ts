// What to try when this compiler refuses a text that a contest's GCC would take.
import type { Complaint } from "./messages/complaints.ts";
import type { ComplaintKind } from "./messages/kinds.ts";
import { type Splice, spliced } from "./text.ts";
import {
  blocksAround,
  headOf,
  isLive,
  partnerOf,
  spelled,
  type Token,
  tokensOf,
} from "./tokens.ts";

/** How a text is put to the compiler. */
export interface Recipe {
  standard: string;
  flags: string[];
  /** Each keeps the lines. */
  rewrites: ((text: string) => string)[];
  mayPreload: boolean;
  keepsLong: boolean;
  /** Whether `double` stands in for `long double`. */
  hasPlainDouble?: boolean;
  isOldCompiler?: boolean;
}

export interface Remedy {
  symptom: (complaint: Complaint) => boolean;
  /** Nothing, if it does not apply. */
  change: (recipe: Recipe, text: string) => Partial<Recipe> | undefined;
  /** A guess is kept only if it brings no new error. */
  isGuess?: boolean;
}

export const NEWEST_STANDARD = "gnu++2a";
const STANDARDS = [NEWEST_STANDARD, "gnu++1z", "gnu++14", "gnu++11"];
/** A contest's compiler may not have it, so it is tried only for a text that shows signs of it. */
export const NEXT_STANDARD = "gnu++2b";
const CPP_23_SIGNS = [
  // The language: subscripts, an explicit `this`, size literals, decay copies, lambdas with no ().
  /operator \[ \] \( (?:\)|[^)]*,)|static [^;{]*operator|\( this (?:const |auto |\w+ &)/,
  /\b\d+[uU]?[zZ]\b|if (?:! )?consteval|\bauto [({]|\] (?:mutable|static|->)/,
  // The library.
  /views :: (?:zip|enumerate|adjacent|pairwise|chunk|slide|stride|cartesian|repeat|join_with|as_)/,
  /ranges :: (?:to|fold_|contains|iota|find_last|starts_|ends_|shift_)/,
  /\. (?:contains|\w+_range|and_then|or_else) \(|\bprint(?:ln)? \( "/,
  /\b(?:mdspan|flat_\w+|byteswap|to_underlying|unreachable|move_only_function|generator <|expected <)/,
];

function showsNextStandard(text: string): boolean {
  const code = spelled(tokensOf(text).filter(isLive));
  return CPP_23_SIGNS.some((sign) => sign.test(code));
}

const saying =
  (...kinds: ComplaintKind[]): Remedy["symptom"] =>
  ({ kind }) =>
    kinds.includes(kind);

/** Later standards add names such as `size` and `data` to `std`, and take some away. */
const isClash: Remedy["symptom"] = (complaint) =>
  saying("name-taken", "ambiguous")(complaint) || complaint.terms[0] === "random_shuffle";

const rewriting =
  (rewrite: (text: string) => string): Remedy["change"] =>
  ({ rewrites }, text) =>
    rewrites.includes(rewrite) || rewrite(text) === text
      ? undefined
      : { rewrites: [...rewrites, rewrite] };

const byToken = (splicesAt: (live: Token[], index: number) => Splice[]): Remedy["change"] =>
  rewriting((text) => {
    const live = tokensOf(text).filter(isLive);
    return spliced(
      text,
      live.flatMap((_, index) => splicesAt(live, index)),
    );
  });

const statementFrom = (live: Token[], index: number): Token[] => {
  let end = index;
  while (end < live.length && live[end].text !== ";") end++;
  return live.slice(index, end + 1);
};

/** `#define int long long` has made a habit of a `main` with no type. */
function typedMain(live: Token[], index: number): Splice[] {
  const [before, name] = [live[index - 1], live[index]];
  const isBare = !before || before.directive !== undefined || /^[;}]$/.test(before.text);
  const isMain = name.text === "main" && !name.directive && live[index + 1]?.text === "(";
  return isMain && isBare && blocksAround(live, index).length === 0
    ? [{ ...name, text: "signed main" }]
    : [];
}

/** `int a[n] = {0};` */
function zeroedAfterwards(live: Token[], index: number): Splice[] {
  const start = /^\] (?:= )?\{ (?:\{ )?(?:(?:0|0\.0*|0LL|false) )?(?:\} )?\} [,;]/.exec(
    spelled(live.slice(index, index + 9)),
  );
  const [block] = start ? blocksAround(live, index) : [];
  if (
    !start ||
    !block ||
    /\b(?:struct|class|namespace|static|const\w*)\b/.test(
      spelled([...headOf(live, block).slice(0, 1), ...headOf(live, index)]),
    )
  )
    return [];
  let name = index;
  while (live[name]?.text === "]") name = partnerOf(live, name) - 1;
  const last = live[index + start[0].split(" ").length - 2];
  const { end } = statementFrom(live, index).at(-1) as Token;
  const array = live[name]?.text;
  return [
    { start: live[index].end, end: last.end, text: "\n".repeat(last.line - live[index].line) },
    { start: end, end, text: ` __builtin_memset((void *)${array}, 0, sizeof ${array});` },
  ];
}

/** GCC works out `acos(-1)` as it compiles. */
function plainConstant(live: Token[], index: number): Splice[] {
  const statement = live[index].text === "constexpr" ? spelled(statementFrom(live, index)) : "";
  const isFloating = /^[^(=]*\b(?:double|float|ld|db|auto)\b[^(=]*=/.test(statement);
  return isFloating || /^[^(=]*=.*\b(?:pow|sqrt|log\d*|abs) \(/.test(statement)
    ? [{ ...live[index], text: "const" }]
    : [];
}

/** Before version 10, GCC takes other scripts in a name only as numbers. */
function escapedName(live: Token[], index: number): Splice[] {
  const { kind, text } = live[index];
  const escaped = text.replace(
    /[^ -~]/gu,
    (letter) => `\\U${letter.codePointAt(0)?.toString(16).padStart(8, "0")}`,
  );
  return kind === "word" && escaped !== text ? [{ ...live[index], text: escaped }] : [];
}

const ownExtensions = (text: string): string =>
  text.replace("bits/extc++.h", "election/extensions.h");
const withOwnExtensions = rewriting(ownExtensions);

export const REMEDIES: Remedy[] = [
  ...STANDARDS.slice(1).map((standard, index) => ({
    symptom: saying("unknown-standard"),
    change: (recipe: Recipe) =>
      recipe.standard === STANDARDS[index] ? { standard, isOldCompiler: true } : undefined,
  })),
  {
    symptom: saying("typeless-main"),
    change: byToken(typedMain),
  },
  { symptom: saying("sized-start"), change: byToken(zeroedAfterwards) },
  { symptom: saying("not-constant"), change: byToken(plainConstant) },
  { symptom: saying("stray-byte"), change: byToken(escapedName) },
  {
    // MinGW's own <bits/extc++.h> needs a header that it lacks.
    symptom: ({ kind, terms }) => kind === "no-header" && terms[0] === "iconv.h",
    change: withOwnExtensions,
  },
  // In an old GCC it does not bring the standard headers.
  {
    symptom: saying("unknown-name"),
    change: (recipe, text) => (recipe.isOldCompiler ? withOwnExtensions(recipe, text) : undefined),
  },
  {
    symptom: saying("processor"),
    change: rewriting((text) => text.replace(/^ *# *pragma +GCC +target.*/gm, "")),
  },
  {
    // GCC's headers include one another in other ways, so a name may lack its header only here.
    symptom: (complaint) => complaint.isClang && saying("unknown-name", "incomplete")(complaint),
    change: ({ flags }, text) =>
      text.includes("bits/") ? undefined : { flags: [...flags, "-include", "bits/stdc++.h"] },
    isGuess: true,
  },
  {
    symptom: isClash,
    change: (_, text) => (text.includes("bits/") ? undefined : { mayPreload: false }),
    isGuess: true,
  },
  {
    symptom: ({ isError }) => isError,
    change: ({ standard }, text) =>
      standard === NEWEST_STANDARD && showsNextStandard(text)
        ? { standard: NEXT_STANDARD }
        : undefined,
    isGuess: true,
  },
  ...["gnu++14", "gnu++1z"].map((standard) => ({
    symptom: isClash,
    change: (recipe: Recipe) =>
      STANDARDS.indexOf(standard) > STANDARDS.indexOf(recipe.standard) ? { standard } : undefined,
    isGuess: true,
  })),
  {
    symptom: saying("conflict", "name-taken", "no-overload", "ambiguous"),
    change: ({ keepsLong }, text) =>
      keepsLong || !/(?<!long )\blong\b(?! long)|\d[uU]?[lL]\b/.test(text)
        ? undefined
        : { keepsLong: true },
    isGuess: true,
  },
];
