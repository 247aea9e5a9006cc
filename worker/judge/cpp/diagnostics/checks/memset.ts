import { diagnosticWords as words } from "../../../wording/index.ts";
import { callsOf } from "../../adaptations.ts";
import { headOf, isLive, spelled, type Token } from "../../tokens.ts";
import type { Check, Sighting } from "../check.ts";

/** No time is longer, so an infinity must be. */
const LONGEST = 500_000;

/** What an array is made of, if every declaration of that name agrees on a floating-point type. */
function floatingTypeOf(name: string, code: Token[], all: string): string | undefined {
  const types = code.flatMap(({ text }, index) => {
    const head = text === name && code[index + 1]?.text === "[" ? spelled(headOf(code, index)) : "";
    const [, type] = /^(?:static )?((?:long )?\w+)(?: \w+ (?:[[=][^(]*)?,)*$/.exec(head) ?? [];
    const alias = new RegExp(
      `typedef ([\\w ]+) ${type} ;|(?:using ${type} =|define ${type}) ((?:long )?\\w+)`,
    );
    return type && !/^(?:return|else)$/.test(type)
      ? [alias.exec(all)?.slice(1).find(Boolean) ?? type]
      : [];
  });
  return new Set(types).size === 1 && /^(?:(?:long )?double|float)$/.test(types[0])
    ? types[0]
    : undefined;
}

/** `memset` sets bytes, which make another number of a `double` than of an `int`. */
export const memset: Check = {
  code: "memset",
  find: ({ unfolded: code, tokens, finding }) => {
    if (!finding?.input || finding.cause?.code === "six-digits") return [];
    const all = spelled(tokens.filter(isLive));
    return callsOf("memset", code).flatMap(({ line, operands }): Sighting[] => {
      const [, name, byte] = /^(\w+)(?: \[[^,]*)? , ((?:- )?\w+) ,/.exec(spelled(operands)) ?? [];
      const filler = Number(byte?.replace(" ", "")) & 0xff;
      const type = filler > 0 && floatingTypeOf(name, code, all);
      if (!type || (type === "long double" && filler !== 0xff)) return [];
      const { buffer } = new Uint8Array(8).fill(filler);
      const [value] = type === "float" ? new Float32Array(buffer) : new Float64Array(buffer);
      const shown = byte.replace(" ", "");
      if (!Number.isNaN(value)) {
        const isSmall = Math.abs(value) < LONGEST && filler < 0x80;
        return isSmall
          ? [{ line, name, message: words.memset(name, shown, value.toPrecision(3)) }]
          : [];
      }
      // A memo may well be tested in a way that NaN fails.
      const isTested = /isnan|(?:\]|\w) (?:>=? (?:- )?[\d.]+) \) (?:\{ )?return/.test(all);
      return isTested ? [] : [{ line, name, message: words.memsetNaN(name, shown) }];
    });
  },
};
