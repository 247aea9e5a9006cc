import { spellingDistance } from "../../../../core/spelling.ts";
import { diagnosticWords as words } from "../../../wording/index.ts";
import { blocksAround } from "../../tokens.ts";
import type { Check } from "../check.ts";

/** A function that was meant to be `main`. */
export const noMain: Check = {
  code: "no-main",
  explainsError: true,
  find: ({ firstError, code }) => {
    if (firstError?.kind !== "no-main") return [];
    const near = code.filter(
      ({ kind, text }, index) =>
        kind === "word" &&
        spellingDistance(text, "main") < Infinity &&
        code[index + 1]?.text === "(" &&
        blocksAround(code, index).length === 0 &&
        code.filter((other) => other.text === text).length === 1,
    );
    const [{ line, text: name } = { line: 0, text: "" }] = near;
    return near.length === 1 ? [{ line, name, message: words.noMain(name) }] : [];
  },
};
