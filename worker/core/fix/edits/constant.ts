import { spelled } from "../../source/tokens.ts";
import {
  atEach,
  type Editor,
  edit,
  hasCause,
  infinityAt,
  isInLoopHead,
  put,
  standard,
  wide,
} from "../edit.ts";
import { sizesIn } from "../syntax/sizes.ts";
import { argumentsOf, calleeOf, isBinary } from "../syntax/tree.ts";
import { isWhole, literalValue } from "../syntax/types.ts";
import { isValue } from "../syntax/values.ts";

/** No time is longer, so an infinity must be. */
const LONGEST = 500_000;
const NUMBER = /^\(? ?(\S+?)(?: << (\d+))? ?\)?$/;

function amountOf(text: string): number {
  const [, first = "", shift = 0] = NUMBER.exec(text.replace(/\s*<<\s*/, " << ")) ?? [];
  const named = { INT_MAX: 2 ** 31, LLONG_MAX: 2 ** 63, LONG_MAX: 2 ** 63 }[first];
  return named ?? literalValue(first) * 2 ** Number(shift);
}

/** An infinity that is too small, or that overflows. */
export const infinity: Editor = function* (program) {
  const { sites, variables, macros, finding } = program;
  const sizes = sizesIn(program);
  const defined = [
    ...variables.flatMap(({ name, value, declaration }) =>
      value && declaration?.parent?.type !== "compound_statement" ? [{ name, place: value }] : [],
    ),
    ...[...macros.values()].flatMap(({ name, body, parameters }) =>
      body[0] && !parameters
        ? [
            {
              name,
              place: { start: body[0].start, end: body[body.length - 1].end, text: spelled(body) },
            },
          ]
        : [],
    ),
  ].filter(({ name }) => sites.some(({ text }) => text === name));
  const written = sites.filter(
    (node) =>
      (node.type === "number_literal" || isBinary(node, "<<") || /^\w+_MAX$/.test(node.text)) &&
      isValue(node, program),
  );

  const fitted =
    hasCause(program, "small-infinity", "small-stand-in") &&
    /\d{2,}/.exec(`${finding?.cause?.message}`)?.[0];
  const places = [...defined.map(({ place }) => place), ...written].filter(
    ({ start }) => !sizes.some(({ place }) => place.start === start),
  );
  for (const place of places) {
    const value = amountOf(place.text);
    const alike = places.filter(({ text }) => text === place.text);
    if (value >= 100 && value <= 2 * LONGEST && !/^0x..$/.test(place.text)) {
      const mended = /[.e]/i.test(place.text) ? "1e9" : "1000000000";
      const cost = `${value}` === fitted ? (alike.length === 1 ? 0 : 0.3) : 1.4;
      yield edit("constant", cost, put(place, mended));
      if (alike.length > 1)
        yield edit("constant", cost + 0.5, ...alike.map((each) => put(each, mended)));
    }
    // As an integer, it overflows when hours are added to it.
    if (value > 1.08e9 && (value < 5e9 || value >= 2 ** 63) && !/[.e]/.test(place.text))
      yield wide(edit("constant", 3, put(place, "1000000000")));
    if (value > 1e-4 && value < 1) yield edit("constant", 2, put(place, "1e-9"));
    if (value < -100 || (value > 0 && value < 1e-8))
      yield edit("constant", value < 0 ? 1.2 : 3, put(place, place.text.replace("-", "")));
  }
};

/** 0 where a minimum starts, and infinity where a sum does. */
export const startingValue = atEach("number_literal identifier", function* (node, program) {
  const { parent } = node;
  const isLast = parent?.children.at(-1) === node;
  const isFill =
    parent?.type === "argument_list" &&
    (parent.field === "value" ||
      /^(?:vector|fill|fill_n|assign)/.test(`${calleeOf(parent.parent)?.text}`) ||
      program.typeOf(parent.parent).depth > 0);
  const isStart = isFill
    ? parent.children.length > 1
    : /^(?:init_declarator|assignment_expression|return_statement)$/.test(`${parent?.type}`);
  if (
    !isLast ||
    !isStart ||
    isInLoopHead(node) ||
    !isValue(node, program) ||
    /^return\s+0;\s*\}\s*$/.test(program.text.slice(parent.start))
  )
    return;
  const target =
    parent.type === "init_declarator"
      ? program.variables.find(({ value }) => value === node)?.type
      : program.typeOf(parent.children[0]);
  const infinity = infinityAt(
    program,
    node.start,
    !isFill && parent.type !== "return_statement" && !!target && isWhole(target),
  );
  if (literalValue(node.text) <= 0) yield wide(edit("starting-value", 2, put(node, infinity)));
  else if (/inf/i.test(node.text) || literalValue(node.text) > LONGEST)
    yield edit("starting-value", 2.6, put(node, "0"));
});

/** `vector<double> dp(n);` */
export const unfilledVector = atEach("argument_list", function* (node, program) {
  const made =
    node.field === "value"
      ? program.variables.find(({ value }) => value === node)?.type
      : program.typeOf(node.parent);
  const [size, filling] = node.children;
  if (
    made?.base !== "real" ||
    made.depth !== 1 ||
    !size ||
    filling ||
    !isWhole(program.typeOf(size))
  )
    return;
  yield edit(
    "starting-value",
    1.8,
    put(node, `(${size.text}, ${infinityAt(program, node.start)})`),
  );
});

export const memset = atEach("call_expression", function* (node, program) {
  const [array, byte, size] = argumentsOf(node);
  if (calleeOf(node)?.text !== "memset" || !size) return;
  const { base, depth } = program.typeOf(array);
  const isSure =
    hasCause(program, "memset", "small-infinity") && /^(?:0x3f\w*|63)$/i.test(byte.text);
  const whole = size.text.replace(/[\s()]/g, "") === `sizeof${array.text}`;
  if (base === "real" && whole) {
    const first = array.text + "[0]".repeat(depth);
    const filled = `${standard(program, "fill_n")}(&${first}, sizeof ${array.text} / sizeof ${first}, 1e18)`;
    // Past the first row, such a pointer is out of bounds to a sanitizer, though it works.
    if (depth === 1) yield wide(edit("starting-value", isSure ? 0 : 2, put(node, filled)));
  }
  yield edit(
    "starting-value",
    isSure && base === "real" ? (depth === 1 && whole ? 0.2 : 0) : 2.1,
    put(byte, base === "real" ? "0x7f" : "0x3f"),
  );
  for (const other of ["0", "-1"]) yield edit("starting-value", 2.4, put(byte, other));
  if (!whole) yield edit("size", 2, put(size, `sizeof ${array.text}`));
});
