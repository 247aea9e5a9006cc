import { partnerOf } from "../../cpp/tokens.ts";
import { type Editor, pointed, put, putAt } from "../edit.ts";

/** A sign that is missing, or too many, where the compiler stops. */
export const punctuation: Editor = {
  *propose(_, program) {
    const { code, firstError } = program;
    const [place] = firstError?.places ?? [];
    const isOfSyntax = ["expected-sign", "expected-declaration", "syntax"].includes(
      firstError?.kind ?? "",
    );
    if (!firstError || !place || !isOfSyntax) return;
    // The compiler notices only at the next token.
    const before = code.findLast(({ end }) => end <= place.offset);
    const isUnended = before && before.line < place.line && !/^[;{},]$/.test(before.text);
    const signs = new Set([...firstError.terms, ...(isUnended ? [";"] : [])]);
    for (const sign of signs)
      if (before && sign !== "}") yield pointed("syntax", putAt(before.end, sign));

    const onLine = code.filter(({ line }) => line === place.line);
    for (const [index, token] of onLine.entries()) {
      if (/^[)\]]$/.test(token.text) && partnerOf(onLine, index) < 0)
        yield pointed("syntax", put(token, ""));
      if (token.text === ":" || (onLine[0].text === "for" && token.text === ","))
        yield pointed("syntax", put(token, ";"));
    }
    if (firstError.kind === "expected-declaration" && before)
      yield pointed("syntax", putAt(before.end, ";"));
  },
};
