import { diagnosticWords as words } from "../../../wording/index.ts";
import { visualStudioIn } from "../../visual-studio.ts";
import type { Check } from "../check.ts";

export const visualStudio: Check = {
  code: "visual-studio",
  explainsError: true,
  find: ({ source, firstError }) => {
    const found = firstError ? visualStudioIn(source.text) : [];
    const blamed =
      found.find(({ name }) => firstError?.terms[0] === name) ??
      (firstError?.kind === "no-main" && found.find(({ text }) => text === "main"));
    if (!blamed) return [];
    const { line, name, text } = blamed;
    return [
      { line, name, message: words.visualStudio(name, name.endsWith(".h") ? undefined : text) },
    ];
  },
};
