import { spelled } from "../../cpp/tokens.ts";
import { type Editor, pointed, put, putAt } from "../edit.ts";

/** `min` of two types, a `main` of the wrong type, and a stream's arrows the wrong way round. */
export const refusedType: Editor = {
  *propose(_, { code, firstError }) {
    const [place] = firstError?.places ?? [];
    const onLine = code.filter(({ line }) => line === place?.line);
    const [name, types = ""] = firstError?.kind === "no-overload" ? firstError.terms : [];
    const calls = /^m(?:in|ax)$/.test(name) ? onLine.filter(({ text }) => text === name) : [];
    const call = calls.findLast(({ start }) => start <= place.offset) ?? calls[0];
    const hasLong =
      types.includes("long double") || (!types && spelled(code).includes("long double"));
    for (const type of call ? (hasLong ? ["long double"] : ["double", "long long"]) : [])
      yield pointed("type", putAt(call.end, `<${type}>`));

    const type =
      firstError?.kind === "main-type" && code[code.findIndex(({ text }) => text === "main") - 1];
    if (type) yield pointed("type", put(type, type.text === "int" ? "signed" : "int"));
    for (const [stream, wrong, right] of [
      ["cin", "<<", ">>"],
      ["cout", ">>", "<<"],
    ]) {
      const signs = onLine.some(({ text }) => text === stream)
        ? onLine.filter(({ text }) => text === wrong)
        : [];
      yield pointed("operator", ...signs.map((sign) => put(sign, right)));
    }
  },
};
