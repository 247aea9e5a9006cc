import { argumentsOf, is, isCallOf, isNumber, isWhole } from "../../cpp/syntax/index.ts";
import { shifted } from "../../cpp/text.ts";
import type { Change } from "../../instrument/switch.ts";
import {
  DIGIT_CAUSES,
  diagnosed,
  type Editor,
  edit,
  hasCause,
  pointed,
  pointedIf,
  put,
  putAt,
} from "../edit.ts";

const CONVERSION = /%[-+ \d.*]*(?:ll|l|L|I64)?([dieEfgG])/g;

/** The format of a `printf` or a `scanf`, and a missing `&`. */
export const stringFormat: Editor = {
  at: ["call_expression"],
  *propose(node, program) {
    const [format, ...values] = argumentsOf(node);
    if (!is(format, "string_literal") || !isCallOf(node, /^(?:printf|scanf)$/)) return;
    const faults = diagnosed(program, "format").filter(
      ({ line }) => line >= node.line && line <= (values.at(-1) ?? node).line,
    );
    const right = faults.find(({ name }) => name)?.name;
    const conversions = [...format.text.matchAll(CONVERSION)].map(({ index, 0: text }) =>
      shifted({ start: index, end: index + text.length, text }, format.start),
    );
    const asFormat = (texts: string[]): Change => put(format, `"${texts.join(" ")}"`);

    if (isCallOf(node, /^printf$/)) {
      for (const [index, place] of conversions.entries()) {
        const digits = /\.([2-9]|\d\d)\D*f$/.exec(place.text)?.[1] ?? 10;
        const mended = `%.${digits}${(faults[0] ? `${right}` : place.text).includes("L") ? "L" : ""}f`;
        const isSound = !faults[0] && /^%(?:\.(?:[2-9]|\d\d))?[lL]?f$/.test(place.text);
        if (!isSound && !isWhole(program.typeOf(values[index])))
          yield pointedIf(
            faults[0] || hasCause(program, ...DIGIT_CAUSES),
            edit("format", "common", put(place, mended)),
          );
      }
      if (conversions.length === 1 && !/^"%[^\\ ]*?[a-zA-Z](?:\\n)?"$/.test(format.text))
        yield pointedIf(
          program.finding?.verdict === "format-error",
          edit("format", "rare", asFormat([`${conversions[0].text}\\n`])),
        );
      return;
    }
    const unaddressed = faults[0] ? values.filter((value) => isNumber(program.typeOf(value))) : [];
    yield pointed("format", ...unaddressed.map(({ start }) => putAt(start, "&")));
    const mended = right
      ? conversions.filter(({ text }) => text !== right).map((place) => put(place, right))
      : [];
    yield pointed("format", ...mended);
    for (const one of mended) yield edit("format", "likely", one);
    if (/[,;]|\\n/.test(format.text))
      yield edit("format", "common", asFormat(conversions.map(({ text }) => text)));
    if (conversions[0] && conversions.length < values.length)
      yield edit("format", "likely", asFormat(values.map(() => conversions[0].text)));
  },
};
