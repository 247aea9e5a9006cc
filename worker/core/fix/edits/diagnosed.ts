import type { Diagnostic } from "../../judge/report.ts";
import { reopeningsIn } from "../../source/adaptations.ts";
import { plainFormOf, straysIn } from "../../source/strays.ts";
import { lineAt } from "../../source/text.ts";
import { tokensOf } from "../../source/tokens.ts";
import {
  type Change,
  type Edit,
  type Editor,
  edit,
  infinityAt,
  inserted,
  put,
  putAt,
  removed,
} from "../edit.ts";
import { nameOfFunction, type Program } from "../syntax/program.ts";
import { descendantsOf, isStatement, mentions, type Node, part } from "../syntax/tree.ts";
import { isAlike, isReal, isWhole } from "../syntax/types.ts";

type Mender = (diagnostics: Diagnostic[], program: Program) => Edit[];

const nodesOn = (line: number, { root, text }: Program): Node[] =>
  descendantsOf(root).filter((node) => isStatement(node) && lineAt(text, node.start) === line);

const matchesOf = (
  pattern: RegExp,
  mended: string,
  diagnostics: Diagnostic[],
  text: string,
): Change[] =>
  [...text.matchAll(pattern)]
    .filter(({ index }) => diagnostics.some(({ line }) => line === lineAt(text, index)))
    .map(({ index, 0: found }) => put({ start: index, end: index + found.length }, mended));

function returning({ name }: Diagnostic, program: Program): Edit[] {
  const variable = program.variables.find((each) => each.name === name && each.role === "function");
  const definition =
    variable?.value ??
    variable?.declaration ??
    program.functions.find((each) => nameOfFunction(each) === name);
  const [type, body] = [part(definition, "type"), part(definition, "body")];
  const last = body?.children.at(-1);
  if (!body || !last) return [];
  const isUsed = program.sites.some(
    (node) => node.text === name && node.parent?.parent?.type !== "expression_statement",
  );
  if (!isUsed && type && /^\w+$/.test(`${name}`) && !/\breturn\s*[^\s;]/.test(body.text))
    return [edit("return", 0, put(type, "void"))];
  const locals = program
    .visibleAt(last.end)
    .filter((each) => each.start > body.start && variable && isAlike(each.type, variable.type));
  const stored =
    last.children[0]?.type === "assignment_expression" ? [last.children[0].children[0].text] : [];
  const isIdle =
    last.type === "expression_statement" &&
    !/^(?:assignment|update)_/.test(`${last.children[0]?.type}`);
  const values = [
    ...stored,
    ...locals.map((each) => each.name).reverse(),
    ...(isReal(variable?.type ?? program.typeOf()) ? ["1e18"] : ["0"]),
  ];
  return [
    ...(isIdle ? [edit("return", 0, putAt(last.start, "return "))] : []),
    ...values
      .slice(0, 3)
      .map((value) => edit("return", 0, inserted(program, "after", last, `return ${value};`))),
  ];
}

/** For each diagnostic, the edits that it points straight at. */
const MENDERS: Record<string, Mender> = {
  character: (_, { text }) => {
    const strays = straysIn(tokensOf(text));
    return [
      edit(
        "character",
        0,
        ...strays.map(({ offset, character }) => {
          const plain = plainFormOf(character);
          return put(
            { start: offset, end: offset + character.length },
            plain === character ? "" : plain,
          );
        }),
      ),
    ];
  },
  "yen-sign": (found, { text }) => [
    edit("character", 0, ...matchesOf(/[¥￥](?=n)/g, "\\", found, text)),
  ],
  comment: (found, { text }) => [
    edit("character", 0, ...matchesOf(/[ \t]*\\+[ \t]*$/gm, "", found, text)),
  ],
  "no-return": (found, program) => found.flatMap((each) => returning(each, program)),
  "no-value": (found, program) =>
    found.flatMap(({ name, line }) => {
      const { node, type, start, end } =
        program.variables.find(
          (each) =>
            each.name === name && each.node && lineAt(program.text, each.node.start) === line,
        ) ?? {};
      if (!node || !type) return [];
      const isSum = new RegExp(`\\b${name}\\s*(?:\\+=|\\+\\+)|\\+\\+${name}`).test(
        program.text.slice(start, end),
      );
      const values = isSum ? ["0", "1"] : [infinityAt(program, node.start, isWhole(type)), "0"];
      return values.map((value) => edit("starting-value", 0, putAt(node.end, ` = ${value}`)));
    }),
  freopen: (_, { code, root }) => {
    const calls = reopeningsIn(code);
    const statements = descendantsOf(root).filter(
      ({ type, start, end }) =>
        type === "expression_statement" &&
        calls.some((call) => start <= call.start && call.end <= end),
    );
    return [edit("extra-statement", 0, ...statements.map(removed))];
  },
  prompt: (found, program) => {
    const onlyWords =
      /^(?:std::)?(?:cout(?:\s*<<\s*(?:"[^"]*"|(?:std::)?(?:endl|flush)))+|(?:printf|puts)\s*\("[^"]*"\))\s*;$/;
    const prompts = found
      .flatMap(({ line }) => nodesOn(line, program))
      .filter(({ text }) => onlyWords.test(text));
    return [edit("extra-statement", 0, ...[...new Set(prompts)].map(removed))];
  },
  "test-count": ([{ line, name }], program) =>
    nodesOn(line, program).flatMap((node) => {
      const call = descendantsOf(node).find(
        (inner) => inner.field === "value" && inner.type === "call_expression",
      );
      if (node.type === "declaration" && call) return [edit("extra-statement", 0, put(call, "1"))];
      const isRead =
        node.type === "expression_statement" &&
        /cin|scanf|read|rd/.test(node.text) &&
        mentions(node, `${name}`);
      return isRead ? [edit("extra-statement", 0, put(node, `${name} = 1;`))] : [];
    }),
};

export const diagnosed: Editor = (program) =>
  Object.entries(MENDERS).flatMap(([code, mend]) => {
    const found = program.diagnostics.filter((diagnostic) => diagnostic.code === code);
    return found[0] ? mend(found, program) : [];
  });
