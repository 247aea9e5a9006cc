import { statesOf } from "../../../report.ts";
import { diagnosticWords as words } from "../../../wording/index.ts";
import { spelled } from "../../tokens.ts";
import type { Check } from "../check.ts";

/** Up to this N there are only a million. */
const FEW_STATES = 20;

/** A loop over every subset, in a program that fails where there are too many of them. */
export const subsets: Check = {
  code: "subsets",
  find: ({ unfolded: code, finding }) => {
    const isHeavy = finding?.verdict === "time-out" || finding?.verdict === "memory";
    if (statesOf(finding) <= (isHeavy ? FEW_STATES / 2 : FEW_STATES)) return [];
    const all = spelled(code);
    return code.flatMap(({ text, line }, index) => {
      const head =
        text === "for"
          ? spelled(code.slice(index, index + 40)).replace(/\( [\w ]+ \) (?=\( ?[(1])/g, "")
          : "";
      const [, name] =
        /^[^;]*; \w+ <=? (?:\w+ )?(?:\( )*1[uUlL]* << (?:\( )?([A-Za-z_]\w*)/.exec(head) ?? [];
      // A constant is no size of the input, and a test of the size keeps large inputs from the loop.
      const isBounded = new RegExp(`const[^;(]* ${name} =|if \\( ${name} [<>]=? \\d`);
      return name && !isBounded.test(all) ? [{ line, name, message: words.subsets }] : [];
    });
  },
};
