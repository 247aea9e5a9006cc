import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Complaint } from "../../messages/complaints.ts";
import { isLive, partnerOf, spelled } from "../../tokens.ts";
import type { Check, Facts } from "../check.ts";

/** The optimiser also warns of indices on paths that no input takes, so only a constant is told. */
function hasConstantIndex(
  { places: [{ line }], terms: [value] }: Complaint,
  { code, tokens }: Facts,
): boolean {
  const all = spelled(tokens.filter(isLive));
  const isConstant = (name: string): boolean =>
    name === value || new RegExp(`(?:define ${name}|const[^;]* ${name} =) ${value}\\b`).test(all);
  return code.some((token, index) => {
    const inside =
      token.line === line && token.text === "[" && code.slice(index + 1, partnerOf(code, index));
    const written = inside ? spelled(inside).replace("- ", "-") : "";
    return /^-?\w+$/.test(written) && isConstant(written);
  });
}

function describe(complaint: Complaint, facts: Facts): string | undefined {
  const [term] = complaint.terms;
  switch (complaint.kind) {
    case "bad-turn":
      return words.badTurn(Number(term) + 1);
    case "bad-index":
      return complaint.isClang || hasConstantIndex(complaint, facts)
        ? words.badIndex(term)
        : undefined;
    case "zero-divisor":
      return words.zeroDivisor;
    case "overflow":
      return words.overflow;
    case "dead-local":
      return words.deadLocal(term);
    default:
      return undefined;
  }
}

/** Undefined behaviour that the compiler itself has seen. */
export const undefinedBehaviour: Check = {
  code: "undefined-behaviour",
  find: (facts) =>
    facts.complaints.flatMap((complaint) => {
      const message = complaint.isOwn && describe(complaint, facts);
      return message
        ? [{ line: complaint.places[0].line, message: `${message} ${words.undefinedBehaviour}` }]
        : [];
    }),
};
