import { diagnosticWords as words } from "../../../wording/index.ts";
import { spelled } from "../../tokens.ts";
import type { Check } from "../check.ts";

const READ = /^(?:cin >> (\w+) ;|scanf \( "[^"]*" , & (\w+) \)|(\w+) = \w+ \( \)|read \( (\w+) \))/;

export const testCount: Check = {
  code: "test-count",
  find: ({ unfolded: code, finding }) => {
    if (finding?.cause?.code !== "test-count") return [];
    const reads = code.flatMap(({ line }, index) => {
      const name = READ.exec(spelled(code.slice(index, index + 7)))
        ?.slice(1)
        .find(Boolean);
      const loop = `^[^;]* ; (?:[^;]* ; )?(?:while \\( ${name} (?:--|>)|for \\([^{]* ${name} (?:\\) )*(?:;|--))`;
      const isCount = name && new RegExp(loop).test(spelled(code.slice(index, index + 40)));
      return isCount ? [{ line, name, message: words.testCount }] : [];
    });
    // A loop over N or K can look the same, but those are used for more than that loop.
    const named = reads.filter(({ name }) => code.filter(({ text }) => text === name).length <= 4);
    return named.length === 1 ? named : [];
  },
};
