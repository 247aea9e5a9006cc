import { lineAt } from "../../source/text.ts";
import {
  atEach,
  type Editor,
  edit,
  hasCause,
  including,
  put,
  putAt,
  standard,
  wide,
} from "../edit.ts";
import { argumentsOf, calleeOf, chainOf, isBinary } from "../syntax/tree.ts";
import { isNumber, isReal, isWhole, literalValue } from "../syntax/types.ts";

const DIGIT_CAUSES = ["six-digits", "few-digits", "whole-number", "exponent"];
const CONVERSION = /%[-+ \d.*]*(?:ll|l|L|I64)?([dieEfgG])/g;

export const streamFormat: Editor = function* (program) {
  const { sites, text } = program;
  const cost = hasCause(program, ...DIGIT_CAUSES) ? 0 : 2;
  const [fixed, precision] = ["fixed", "setprecision"].map((name) => standard(program, name));
  const calls = sites.filter((node) => /^(?:set)?precision$/.test(`${calleeOf(node)?.text}`));
  const isFixed = sites.some((node) => node.text === "fixed");
  for (const node of sites.filter((node) => node.text === "scientific"))
    yield edit("format", cost, put(node, "fixed"));
  for (const [digits] of calls.map(argumentsOf)) {
    if (digits && literalValue(digits.text) < (isFixed ? 3 : 10))
      yield edit("format", isFixed ? cost : cost + 0.2, put(digits, "10"));
  }

  const outputs = sites
    .filter((node) => isBinary(node, "<<") && node.parent?.type === "expression_statement")
    .map((node) => chainOf(node, "<<"));
  const printing = outputs.filter(
    ([stream, ...items]) =>
      /\bcout$/.test(stream.text) &&
      items.some(
        (item) => !/^(?:string|char)_literal$/.test(item.type) && !/endl$/.test(item.text),
      ),
  );
  const missing = [...(isFixed ? [] : [fixed]), ...(calls[0] ? [] : [`${precision}(10)`])];
  for (const [stream, ...items] of printing.reverse()) {
    const header = calls[0] || /iomanip/.test(text) ? [] : including(program, "iomanip");
    if (missing[0])
      yield wide(
        edit("format", cost, put(stream, [stream.text, ...missing].join(" << ")), ...header),
      );
    // A manipulator comes too late after the number.
    const value = items.findIndex((item) => isReal(program.typeOf(item)));
    if (!missing[0] && value >= 0)
      yield wide(
        edit("format", cost + 0.3, put(stream, `${stream.text} << ${fixed} << ${precision}(10)`)),
      );
  }
};

export const stringFormat = atEach("call_expression", function* (node, program) {
  const name = calleeOf(node)?.text;
  const [format, ...values] = argumentsOf(node);
  if (format?.type !== "string_literal" || (name !== "printf" && name !== "scanf")) return;
  const [first, last] = [node.start, node.end].map((offset) => lineAt(program.text, offset));
  const faults = program.diagnostics.filter(
    ({ code, line }) => code === "format" && line >= first && line <= last,
  );
  const conversions = [...format.text.matchAll(CONVERSION)].map(({ index, 0: text }) => ({
    start: format.start + index,
    end: format.start + index + text.length,
    text,
  }));

  if (name === "printf") {
    const cost = faults[0] || hasCause(program, ...DIGIT_CAUSES) ? 0 : 2;
    for (const [index, place] of conversions.entries()) {
      const isLong = faults[0] ? faults[0].name === "%Lf" : place.text.includes("L");
      const digits = /\.([2-9]|\d\d)\D*f$/.exec(place.text)?.[1] ?? 10;
      const mended = `%.${digits}${isLong ? "L" : ""}f`;
      const isSame = !faults[0] && /^%(?:\.(?:[2-9]|\d\d))?[lL]?f$/.test(place.text);
      if (!isSame && !isWhole(program.typeOf(values[index])))
        yield edit("format", cost, put(place, mended));
    }
    if (conversions.length === 1 && !/^"%[^\\ ]*?[a-zA-Z](?:\\n)?"$/.test(format.text)) {
      yield edit(
        "format",
        program.finding?.verdict === "format-error" ? 0 : 3,
        put(format, `"${conversions[0].text}\\n"`),
      );
    }
    return;
  }
  const unaddressed = values.filter((value) => isNumber(program.typeOf(value)));
  if (faults[0] && unaddressed[0])
    yield edit("format", 0, ...unaddressed.map(({ start }) => putAt(start, "&")));
  const right = faults.find((fault) => fault.name)?.name;
  const wrong = conversions.filter(({ text }) => text !== right);
  if (right && wrong[0]) {
    yield edit("format", 0, ...wrong.map((place) => put(place, right)));
    for (const place of wrong[1] ? wrong : []) yield edit("format", 0.2, put(place, right));
  }
  const plain = `"${conversions.map(({ text }) => text).join(" ")}"`;
  if (/[,;]|\\n/.test(format.text)) yield edit("format", 2, put(format, plain));
  if (conversions.length < values.length && conversions[0]) {
    yield edit("format", 0.5, put(format, `"${values.map(() => conversions[0].text).join(" ")}"`));
  }
});

/** Words beside the number in `cout << …`. */
export const label = atEach("binary_expression", function* (node, { finding }) {
  const [left, right] = node.children;
  if (
    finding?.verdict !== "format-error" ||
    !isBinary(node, "<<") ||
    right.type !== "string_literal"
  )
    return;
  const isAlone = node.parent?.type === "expression_statement" && left.type !== "binary_expression";
  if (!isAlone && !/^"(?:\\n| )*"$/.test(right.text))
    yield wide(edit("format", 0.6, put({ start: left.end, end: node.end }, "")));
});
