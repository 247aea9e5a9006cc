import { errorsIn } from "../../source/messages/complaints.ts";
import { partnerOf, spelled, type Token } from "../../source/tokens.ts";
import { type Edit, type Editor, edit, including, put, putAt } from "../edit.ts";
import type { Program } from "../syntax/program.ts";

/** The names that programs forget a header for, and that they misspell. */
const HEADERS: Record<string, string> = {
  algorithm:
    "sort stable_sort reverse min max fill fill_n swap min_element max_element next_permutation lower_bound upper_bound nth_element",
  iostream: "cin cout cerr endl fixed",
  iomanip: "setprecision setw",
  vector: "vector push_back emplace_back begin end size",
  numeric: "accumulate iota partial_sum",
  utility: "pair make_pair first second",
  queue: "priority_queue queue",
  set: "set multiset",
  array: "array",
  functional: "function greater",
  cstdio: "printf scanf getchar puts",
  cstring: "memset memcpy",
  cmath: "fmin fabs sqrt INFINITY",
  climits: "INT_MAX LLONG_MAX",
  cfloat: "DBL_MAX",
  cassert: "assert",
};
const KEYWORDS =
  "int double long const return while for if else continue break struct void bool auto using namespace include";

/** Edits that add, drop or change one letter, or turn two round. */
function distance(one: string, other: string): number {
  if (one.toLowerCase() === other.toLowerCase()) return 0.5;
  let same = 0;
  while (one[same] === other[same]) same++;
  const [left, right] = [one.slice(same), other.slice(same)];
  const isTurned = left.slice(2) === right.slice(2) && left[0] === right[1] && left[1] === right[0];
  return isTurned
    ? 0.8
    : left.slice(1) === right || left === right.slice(1)
      ? 1
      : left.slice(1) === right.slice(1)
        ? 1.2
        : Infinity;
}

function* forUnknownName(token: Token, program: Program): Generator<Edit> {
  const { code, text } = program;
  const name = token.text;
  const header = Object.keys(HEADERS).find((each) => HEADERS[each].split(" ").includes(name));
  const lastInclude = [...text.matchAll(/^[ \t]*#\s*include.*\n/gm)].at(-1);
  if (header) {
    if (
      lastInclude &&
      !/using\s+namespace\s+std/.test(text) &&
      code[code.indexOf(token) - 1]?.text !== "::"
    ) {
      yield edit(
        "missing-statement",
        0,
        putAt(lastInclude.index + lastInclude[0].length, "using namespace std;\n"),
      );
    }
    yield edit("missing-statement", 0, ...including(program, header));
    return;
  }
  const index = code.indexOf(token);
  if (spelled(code.slice(index - 2, index + 2)) === `for ( ${name} =`)
    yield edit("type", 0, putAt(token.start, "int "));
  const isMember = /^(?:\.|->)$/.test(code[index - 1]?.text);
  const own = isMember
    ? program.variables.filter(({ role }) => role === "field")
    : program.visibleAt(token.start).reverse();
  const words = [
    ...own.map((each) => each.name),
    ...program.macros.keys(),
    ...`${Object.values(HEADERS).join(" ")} ${KEYWORDS}`.split(" "),
  ];
  const near = [...new Set(words)]
    .filter((word) => word !== name && distance(name, word) < 2)
    .sort((x, y) => distance(name, x) - distance(name, y));
  const twins = code.filter((other) => other.text === name && other.line === token.line);
  for (const word of near.slice(0, 6))
    yield edit("name", 0, ...twins.map((twin) => put(twin, word)));
}

export const compileError: Editor = function* (program) {
  const { code, text, messages, finding } = program;
  const [first] = finding?.verdict === "compile-error" ? errorsIn(messages, text) : [];
  const [place] = first?.places ?? [];
  if (!first || !place || program.diagnostics.some((each) => each.code === "character")) return;
  const onLine = code.filter(({ line }) => line === place.line);
  const index = code.findIndex(({ start }) => start >= place.offset);

  const name = first.kind === "unknown-name" && first.terms[0];
  const unknown = onLine.find((token) => token.text === name);
  if (unknown) yield* forUnknownName(unknown, program);

  const [, called] =
    /no matching function for call to '(?:std::)?(min|max)\b/.exec(first.text) ?? [];
  const call =
    onLine.findLast((token) => token.text === called && token.start <= place.offset) ??
    onLine.find((token) => token.text === called);
  for (const type of call
    ? /long double/.test(messages)
      ? ["long double"]
      : ["double", "long long"]
    : []) {
    yield edit("type", 0, putAt(call?.end ?? 0, `<${type}>`));
  }
  if (/'::main' must return|'main' must return/.test(first.text)) {
    const type = code[code.findIndex((token) => token.text === "main") - 1];
    if (type) yield edit("type", 0, put(type, type.text === "int" ? "signed" : "int"));
  }
  for (const [stream, wrong, right] of [
    ["cin", "<<", ">>"],
    ["cout", ">>", "<<"],
  ]) {
    const signs = onLine.some((token) => token.text === stream)
      ? onLine.filter((token) => token.text === wrong)
      : [];
    if (signs[0]) yield edit("operator", 0, ...signs.map((sign) => put(sign, right)));
  }
  if (!/^expected|^extraneous|unmatched/.test(first.text)) return;

  // The compiler notices only at the next token.
  const before = code[(index < 0 ? code.length : index) - 1];
  const wanted = [...first.text.split(" before ")[0].matchAll(/'([;)\]}])'/g)].map(
    ([, sign]) => sign,
  );
  const previous = code.findLast(({ line }) => line < place.line);
  const isUnended = previous && !/^[;{},]$/.test(previous.text) && before === previous;
  for (const sign of before ? new Set([...wanted, ...(isUnended ? [";"] : [])]) : []) {
    if (sign === "}") yield* missingBrace(program);
    else yield edit("syntax", 0, putAt(before.end, sign));
  }
  const excess = onLine.filter(
    (token) => /^[)\]]$/.test(token.text) && partnerOf(onLine, onLine.indexOf(token)) < 0,
  );
  for (const token of excess) yield edit("syntax", 0, put(token, ""));
  const isFor = onLine[0]?.text === "for";
  for (const token of onLine.filter((token) => token.text === ":" || (isFor && token.text === ",")))
    yield edit("syntax", 0, put(token, ";"));
  if (/^expected (?:declaration|unqualified-id|initializer)/.test(first.text) && before)
    yield edit("syntax", 0, putAt(before.end, ";"));
};

/** The indentation tells which block was left open. */
function* missingBrace({ code, text }: Program): Generator<Edit> {
  const indentOf = ({ start }: Token): string =>
    /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start) + 1))?.[0] ?? "";
  const firsts = code.filter((token, index) => token.line !== code[index - 1]?.line);
  for (const open of code
    .filter((token, index) => token.text === "{" && code[index + 1]?.line !== token.line)
    .reverse()) {
    const next = firsts.find(
      (token) => token.line > open.line && indentOf(token).length <= indentOf(open).length,
    );
    if (next?.text === "}" && indentOf(next) === indentOf(open)) continue;
    const offset = next ? text.lastIndexOf("\n", next.start) + 1 : text.length;
    yield edit(
      "syntax",
      0,
      putAt(offset, `${next || text.endsWith("\n") ? "" : "\n"}${indentOf(open)}}\n`),
    );
  }
}
