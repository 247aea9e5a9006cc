import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { faultWords } from "../../wording/index.ts";
import { excerpt, type Place, refuse } from "../fault.ts";
import type { Field } from "../fields.ts";
import type { Limits } from "../limits.ts";
import { type Path, placeOfPath } from "../validate.ts";
import { INVISIBLE } from "./fold.ts";
import { type PositionOf, positionsIn } from "./position.ts";
import { type Squeezed, squeeze } from "./squeeze.ts";

const MAX_DEPTH = 5;
const MAX_LENGTH_PER_STATE = 300;

/** A state is 3 values, and its step in a saved solution 6 more. The rest is room for faults. */
const VALUES_PER_STATE = { campaign: 4, solution: 11 };

/** The JSON that starts at `start` in a folded text, as an input whose values can be placed. */
export function jsonField(text: string, start: number, limits: Limits): Field {
  const fence = text.indexOf("```", start);
  const isClosingFence = fence >= 0 && !/[^`\s]/.test(text.slice(fence));
  const json = text.slice(start, isClosingFence ? fence : undefined).trimEnd();
  const positionInText = positionsIn(text);
  const positionOf: PositionOf = (offset) => positionInText(start + offset);

  const longest = MAX_LENGTH_PER_STATE * limits.states;
  if (json.length > longest) {
    refuse("over-limit", faultWords.jsonTooLong(longest), positionOf(0));
  }

  const visible = json.replaceAll(INVISIBLE, " ");
  let squeezed: Squeezed | undefined;
  let tree: Node | undefined;
  const locate = (path: Path): Place => {
    squeezed ??= squeeze(visible);
    tree ??= parseTree(squeezed.text);
    // A missing key has no place of its own, so the object that lacks it stands in.
    const node =
      tree && (findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1)));
    return { ...positionOf(squeezed.originalOffset(node?.offset ?? 0)), ...placeOfPath(path) };
  };
  return ["input", readJson(visible, limits, positionOf), { path: [], locate }];
}

/** JSON as a program writes it has no comments or lookalikes, though the texts inside it may. */
export function isStrictJson(text: string): boolean {
  try {
    return /^\s*(?:"|\{.*"input")/s.test(text) && !!JSON.parse(text);
  } catch {
    return false;
  }
}

/**
 * `JSON.parse`, after a check for what it lets through or does not locate:
 * bad syntax, a repeated key, and more depth or values than a campaign can have.
 */
export function readJson(
  json: string,
  limits: Limits,
  positionInJson: PositionOf = positionsIn(json),
): unknown {
  const { text, originalOffset } = squeeze(json);
  const positionOf: PositionOf = (offset) => positionInJson(originalOffset(offset));
  const openKeys: Set<string>[] = [];
  const kind = json.includes('"plan"') ? "solution" : "campaign";
  let valuesLeft = VALUES_PER_STATE[kind] * limits.states;

  const countValue = (offset: number): void => {
    if (valuesLeft-- > 0) return;
    refuse("over-limit", faultWords.jsonTooFull(limits.states), positionOf(offset));
  };
  const open = (offset: number): void => {
    countValue(offset);
    if (openKeys.push(new Set()) <= MAX_DEPTH) return;
    refuse("too-large", faultWords.jsonTooDeep, positionOf(offset));
  };
  const close = (): void => void openKeys.pop();

  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: (_value, offset) => countValue(offset),
      onObjectProperty: (key, offset) => {
        const keys = openKeys[openKeys.length - 1];
        if (keys.has(key)) {
          refuse("duplicate-key", faultWords.repeatedKey(excerpt(key)), positionOf(offset));
        }
        keys.add(key);
      },
      onError: (code, offset, length) => {
        const cause = printParseErrorCode(code).replace(/\B(?=[A-Z])/g, " ");
        const found = length ? excerpt(text.slice(offset, offset + length)) : faultWords.values.end;
        refuse("syntax", faultWords.jsonSyntax(cause.toLowerCase(), found), positionOf(offset));
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(json);
}
