import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check } from "../check.ts";

export const freopen: Check = {
  code: "freopen",
  find: ({ reopened, finding }) =>
    finding?.cause?.code === "freopen"
      ? reopened.map((line) => ({ line, message: words.freopen }))
      : [],
};
