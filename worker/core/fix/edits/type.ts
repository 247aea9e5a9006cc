import { tokensOf } from "../../source/tokens.ts";
import { type Change, type Editor, edit, hasCause, put, putAt, wide } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import type { Variable } from "../syntax/scope.ts";
import {
  ancestorsOf,
  argumentsOf,
  baseOf,
  calleeOf,
  descendantsOf,
  isBinary,
  type Node,
  part,
} from "../syntax/tree.ts";
import { isReal, isWhole, literalValue } from "../syntax/types.ts";

const WORD =
  /\b(?:long\s+long(?:\s+int)?|(?!const|static|vector|array|pair|std|unsigned|function)[A-Za-z_]\w*)\b(?!\s*<)/g;

/** What each variable or function is given, as far as the text shows. */
function givenTo(variable: Variable, { sites, variableOf }: Program): Node[] {
  const isOwn = (node?: Node): boolean =>
    !!node &&
    (variable.role === "field"
      ? part(node, "field")?.text === variable.name
      : variableOf(baseOf(node)) === variable);
  const given = sites.flatMap((node): Node[] => {
    const [first, second] = node.type === "call_expression" ? argumentsOf(node) : node.children;
    const name = `${calleeOf(node)?.text}`;
    if (node.type === "assignment_expression" || /^c\w*m(?:in|ax)$/i.test(name))
      return isOwn(first) && second ? [node.operator?.text === "/=" ? node : second] : [];
    if (/^(?:push_back|pb)$/.test(name))
      return first && isOwn(part(calleeOf(node)?.parent, "argument")) ? [first] : [];
    const owner =
      node.type === "return_statement" &&
      ancestorsOf(node).find(({ type }) => /^(?:function_def|lambda_)/.test(type));
    return owner && first && (owner === variable.declaration || owner === variable.value)
      ? [first]
      : [];
  });
  const callee = variable.role === "parameter" && variable.declaration?.parent;
  const passed = callee
    ? sites.filter(
        (node) =>
          calleeOf(node)?.text === part(callee.parent, "declarator")?.text && calleeOf(node),
      )
    : [];
  const index = callee ? callee.children.indexOf(variable.declaration as Node) : 0;
  const start = variable.role === "function" ? [] : (variable.value ?? []);
  return [given, start, passed.flatMap((call) => argumentsOf(call)[index] ?? [])].flat();
}

/** Gives one variable another type, and leaves those that share its declaration alone. */
function retyped({ declaration, node, value }: Variable, to: string, program: Program): Change[] {
  const isLambda = value?.type === "lambda_expression";
  const type = isLambda
    ? descendantsOf(value).find(({ type }) => type === "trailing_return_type")
    : part(declaration, "type");
  if (!declaration || !type || !node) return [];
  const rewritten = (text: string): string =>
    text.replace(WORD, (word) => {
      const { base, depth } = program.typeNamed(word);
      return base === "whole" || (base === "real" && to === "double")
        ? `${"vector<".repeat(depth)}${to}${">".repeat(depth)}`
        : word;
    });
  const all = declaration.children.filter(({ field }) => field === "declarator");
  const own = all.find(({ start, end }) => start <= node.start && node.end <= end);
  if (!own || rewritten(type.text) === type.text) return [];
  const made = isLambda
    ? []
    : descendantsOf(own).filter(
        (inner) => inner.field === "function" && program.typeNamed(inner.text).depth > 0,
      );
  if (all.length === 1) return [type, ...made].map((each) => put(each, rewritten(each.text)));
  if (declaration.field === "initializer") return [];
  const index = all.indexOf(own);
  const groups = [
    [type.text, all.slice(0, index)],
    [rewritten(type.text), [own]],
    [type.text, all.slice(index + 1)],
  ] as const;
  const lead = declaration.text.slice(0, type.start - declaration.start);
  const split = groups
    .filter(([, names]) => names[0])
    .map(([name, names]) => `${lead}${name} ${names.map(({ text }) => text).join(", ")};`);
  return [put(declaration, split.join(" "))];
}

const isUsed = ({ name }: Variable, { sites }: Program): boolean =>
  sites.some(({ text }) => text === name);

/** An integer that is given fractions, or more than it holds. */
export const narrowInteger: Editor = function* (program) {
  const isSure = hasCause(program, "integer-division", "whole-number");
  for (const variable of program.variables) {
    if (variable.type.base !== "whole" || variable.role === "counter" || !isUsed(variable, program))
      continue;
    const given = givenTo(variable, program);
    const divides = (node: Node): boolean =>
      node.operator?.text === "/=" ||
      (/\/(?!\s*2\b)/.test(node.text) && node.type !== "lambda_expression");
    const isFraction = (node: Node): boolean =>
      isReal(program.typeOf(node)) && !/^(?:\de\d+|\w*inf\w*)$/i.test(node.text);
    const isDivided = program.sites.some(
      (node) =>
        isBinary(node, "/") &&
        isWhole(program.typeOf(node)) &&
        program.variableOf(baseOf(node.children[0])) === variable,
    );
    const isHuge = given.some(
      (node) => literalValue(program.variableOf(node)?.value?.text ?? node.text) > 2.2e9,
    );
    const [to, cost] = given.some(isFraction)
      ? ["double", isSure ? 0 : 0.6]
      : given.some(divides)
        ? ["double", 1.6]
        : isHuge
          ? ["long long", 1.5]
          : ["double", isDivided && isSure ? 2.5 : Infinity];
    const changes = cost < Infinity ? retyped(variable, to, program) : [];
    if (changes[0]) yield wide(edit("type", cost, ...changes));
  }
};

export const float: Editor = function* ({ text, finding }) {
  const live = tokensOf(text).filter(({ kind, isSkipped }) => kind === "word" && !isSkipped);
  const floats = live
    .filter((token) => token.text === "float")
    .map((token) => put(token, "double"));
  const reads = [...text.matchAll(/(?<=scanf\s*\(\s*"[^"]*%)f/g)].map(({ index }) =>
    putAt(index, "l"),
  );
  const isRounding = finding?.common.some(({ code }) => code === "rounding");
  if (floats[0]) yield wide(edit("type", isRounding ? 0 : 2, ...floats, ...reads));
  if (finding?.verdict !== "time-out") return;
  const longs = [...text.matchAll(/\blong\s+(?=double\b)|(?<=%[\d.]*)L(?=f)/g)];
  if (longs[0])
    yield wide(
      edit(
        "type",
        3,
        ...longs.map(({ index, 0: found }) => put({ start: index, end: index + found.length }, "")),
      ),
    );
};

/** A copy that is changed, where the original was meant. */
export const missingReference: Editor = function* (program) {
  for (const variable of program.variables) {
    const { declaration, node, name, role, type } = variable;
    const declarator = part(declaration, "declarator");
    const isCopy =
      role === "parameter" ||
      declaration?.type === "for_range_loop" ||
      /^(?:subscript|field)_/.test(`${variable.value?.type}`);
    if (
      !node ||
      !declarator ||
      !isCopy ||
      /[&*[]/.test(declarator.text.split("=")[0].replace(/^\[/, ""))
    )
      continue;
    const body = program.text.slice(variable.start, variable.end);
    const isChanged = new RegExp(
      `>>\\s*${name}\\b|\\b${name}(?:\\.\\w+|\\[[^\\]]*\\])*\\s*[-+]?=(?!=)|m(?:in|ax)\\(${name}\\b|sort\\(\\w*\\(?${name}\\b`,
    );
    const isReached = program.functions.some(
      ({ start, end }) => start <= node.start && node.end <= end,
    );
    const isSlow = type.depth > 0 && program.finding?.verdict === "time-out";
    if (isReached && (isSlow || isChanged.test(body))) {
      yield wide(edit("type", role === "parameter" ? 2.6 : 1.5, putAt(declarator.start, "&")));
    }
  }
};

/** A `set` drops equal hours. */
export const multiset: Editor = function* (program) {
  for (const { declaration, type } of program.variables.filter((each) => isUsed(each, program))) {
    const written = part(declaration, "type");
    if (type.base.startsWith("set<") && written?.text.includes("set<"))
      yield wide(edit("type", 1.7, put(written, written.text.replace("set", "multiset"))));
  }
};
