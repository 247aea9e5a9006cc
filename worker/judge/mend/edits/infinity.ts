import { is, isBinary, literalValue, sizesIn } from "../../cpp/syntax/index.ts";
import type { Splice } from "../../cpp/text.ts";
import { spelled } from "../../cpp/tokens.ts";
import { type Editor, edit, pointedIf, put } from "../edit.ts";

/** No time is longer, so an infinity must be. */
const LONGEST = 500_000;

function amountOf(text: string): number {
  const [, first = "", shift = 0] = /^\(?(.+?)(?:<<(\d+))?\)?$/.exec(text.replace(/\s/g, "")) ?? [];
  const named = { INT_MAX: 2 ** 31, LLONG_MAX: 2 ** 63, LONG_MAX: 2 ** 63 }[first];
  return named ?? literalValue(first) * 2 ** Number(shift);
}

/** An infinity that is too small, overflows or has the wrong sign; an epsilon that is too large. */
export const infinity: Editor = {
  keepsType: true,
  *propose(_, program) {
    const { sites, variables, macros, finding } = program;
    const isUsed = ({ name }: { name: string }): boolean => sites.some(({ text }) => text === name);
    const sizes = sizesIn(program).map(({ place }) => place.start);
    const places: Splice[] = [
      ...variables
        .filter(isUsed)
        .flatMap(({ value }) => (value && !sites.includes(value) ? value : [])),
      ...[...macros.values()]
        .filter(isUsed)
        .flatMap(({ body, parameters }) =>
          body[0] && !parameters
            ? { start: body[0].start, end: body[body.length - 1].end, text: spelled(body) }
            : [],
        ),
      ...sites.filter(
        (node) =>
          (is(node, "number_literal") || isBinary(node, "<<") || /^\w+_MAX$/.test(node.text)) &&
          program.isValue(node),
      ),
    ].filter(({ start }) => !sizes.includes(start));

    const fitted = finding?.cause?.value;
    for (const place of places) {
      const value = amountOf(place.text);
      const alike = places.filter(({ text }) => text === place.text);
      if (value >= 100 && value <= 2 * LONGEST && !/^0x..$/.test(place.text)) {
        const mended = /[.e]/i.test(place.text) ? "1e9" : "1000000000";
        yield pointedIf(
          value === fitted && !alike[1],
          edit("constant", "likely", put(place, mended)),
        );
        if (alike[1]) yield edit("constant", "common", ...alike.map((each) => put(each, mended)));
      }
      const overflows =
        value > 1.08e9 && (value < 5e9 || value >= 2 ** 63) && !/[.e]/.test(place.text);
      if (overflows) yield edit("constant", "rare", put(place, "1000000000"));
      if (value > 1e-4 && value < 1) yield edit("constant", "common", put(place, "1e-9"));
      if (value < -100 || (value > 0 && value < 1e-8))
        yield edit(
          "constant",
          value < 0 ? "likely" : "rare",
          put(place, place.text.replace("-", "")),
        );
    }
  },
};
