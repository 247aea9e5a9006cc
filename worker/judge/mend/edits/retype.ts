import {
  ADDER,
  ancestorsOf,
  argumentsOf,
  baseOf,
  CHMIN,
  calleeOf,
  descendantsOf,
  functionOf,
  holds,
  is,
  isBinary,
  isCallOf,
  isIndex,
  isReal,
  isWhole,
  literalValue,
  type Node,
  part,
  type Variable,
  within,
  writes,
} from "../../cpp/syntax/index.ts";
import type { Change } from "../../instrument/switch.ts";
import {
  type Editor,
  edit,
  type Grade,
  hasCause,
  type Program,
  type Proposal,
  pointedIf,
  put,
} from "../edit.ts";

const WORD =
  /\b(?:long\s+long(?:\s+int)?|(?!const|static|vector|array|pair|std|unsigned|function)[A-Za-z_]\w*)\b(?!\s*<)/g;

/** What a variable or a function is given, as far as the text shows. */
function givenTo(variable: Variable, { sites, usesOf }: Program): Node[] {
  const { role, name, declaration, value } = variable;
  if (role === "function")
    return sites.filter(
      (node) =>
        is(node.parent, "return_statement") && [declaration, value].includes(functionOf(node)),
    );
  const targets = [
    ...usesOf(variable)
      .filter(writes)
      .map(({ node }) => node),
    ...sites.filter((node) => role === "field" && node.text === name),
  ];
  const stored = targets.flatMap((target) => {
    const store = ancestorsOf(target).find(
      (outer) =>
        is(outer, "assignment_expression") || isCallOf(outer, CHMIN) || isCallOf(outer, ADDER),
    );
    const given = store && (argumentsOf(store).at(-1) ?? store.children[1]);
    return given && !holds(given, target) ? [store.operator?.text === "/=" ? store : given] : [];
  });
  const list = role === "parameter" ? declaration?.parent : undefined;
  const calls = list
    ? sites.filter(
        (node) => calleeOf(node) && calleeOf(node)?.text === part(list.parent, "declarator")?.text,
      )
    : [];
  return [
    ...stored,
    value ?? [],
    calls.flatMap(
      (call) => argumentsOf(call)[Number(list?.children.indexOf(declaration as Node))] ?? [],
    ),
  ].flat();
}

/** Gives one variable another type, and leaves those that share its declaration alone. */
function retyped(
  { declaration, node, value }: Variable,
  to: string,
  { typeNamed }: Program,
): Change[] {
  const isLambda = value?.type === "lambda_expression";
  const type = isLambda ? within(value, "trailing_return_type")[0] : part(declaration, "type");
  const all = declaration?.children.filter(({ field }) => field === "declarator") ?? [];
  const own = all.find((each) => node && holds(each, node));
  const rewritten = (text: string): string =>
    text.replace(WORD, (word) => {
      const { base, depth } = typeNamed(word);
      return base === "whole" ? `${"vector<".repeat(depth)}${to}${">".repeat(depth)}` : word;
    });
  if (
    !declaration ||
    !type ||
    !own ||
    rewritten(type.text) === type.text ||
    (all[1] && declaration.field === "initializer")
  )
    return [];
  const made = isLambda
    ? []
    : descendantsOf(own).filter(
        ({ field, text }) => field === "function" && typeNamed(text).depth > 0,
      );
  if (!all[1]) return [type, ...made].map((each) => put(each, rewritten(each.text)));
  const lead = declaration.text.slice(0, type.start - declaration.start);
  const groups = [all.slice(0, all.indexOf(own)), [own], all.slice(all.indexOf(own) + 1)].filter(
    (names) => names[0],
  );
  const split = groups.map(
    (names) =>
      `${lead}${names[0] === own ? rewritten(type.text) : type.text} ${names.map(({ text }) => text).join(", ")};`,
  );
  return [put(declaration, split.join(" "))];
}

/** An integer that is given fractions, is divided, or is given more than it holds. */
export const retype: Editor = {
  *propose(_, program) {
    const { sites, typeOf, variableOf } = program;
    const isSure = hasCause(program, "integer-division", "whole-number");
    for (const variable of program.variables) {
      if (
        variable.type.base !== "whole" ||
        variable.role === "counter" ||
        !sites.some(({ text }) => text === variable.name)
      )
        continue;
      const given = givenTo(variable, program);
      const as = (to: string, grade: Grade): Proposal =>
        edit("type", grade, ...retyped(variable, to, program));
      const isInDivision = (node: Node): boolean =>
        isBinary(node.parent, "/") &&
        isWhole(typeOf(node.parent)) &&
        variableOf(baseOf(node)) === variable;
      if (
        given.some(
          (node) =>
            isReal(typeOf(node)) && !/^(?:\de\d+|\w*inf\w*)$/i.test(program.plainly(node.text)),
        )
      )
        yield pointedIf(isSure, as("double", "likely"));
      else if (
        given.some((node) => /\/(?!\s*2\b)/.test(node.text) && !is(node, "lambda_expression"))
      )
        yield as("double", "common");
      else if (
        given.some((node) => literalValue(variableOf(node)?.value?.text ?? node.text) > 2.2e9)
      )
        yield as("long long", "common");
      else if (
        isSure &&
        sites.some(isInDivision) &&
        !program.usesOf(variable).some(({ node }) => isIndex(node))
      )
        yield as("double", "rare");
    }
  },
};
