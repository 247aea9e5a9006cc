import type { Report } from "../../../../worker/core/index.ts";
import type { Build } from "../../../../worker/core/source/build.ts";
import { isLive, tokensOf } from "../../../../worker/core/source/tokens.ts";
import type { judgePageWords } from "../../languages/current.ts";

export type Difference = keyof typeof judgePageWords.differences;

/** A first error about something that only Linux or GCC has. */
const LACKING =
  /^[^\n]*(?:'(?:sys|ext|bits|linux|tr\d)\/[^']*' file not found|'(?:__\w+|_Find_\w+|fork|[sg]etrlimit|thread|mutex)'|undefined symbol: (?!_*main)\w+$|WASI|inline asm)/m;
/** On fewer states, recursion that deep never ends on any machine. */
const DEEP_ENOUGH = 20;

/** The ways of the browser that a failure has really run into. */
export function differencesMet({ finding }: Report, { source, made }: Build): Difference[] {
  if (!finding) return [];
  const { verdict, errors, detail, input, cause } = finding;
  const has = (word: string): boolean =>
    tokensOf(source.text).some((token) => isLive(token) && token.text === word);
  const met: Record<Difference, boolean> = {
    long: !!made?.recipe.keepsLong && verdict === "wrong-answer" && !cause,
    exceptions: verdict === "crash" && detail.includes("throw") && has("catch"),
    library: verdict === "compile-error" && LACKING.test(errors.split("\n")[0]),
    recursion: detail.includes("Recursion") && Number.parseInt(input, 10) > DEEP_ENOUGH,
    memory: verdict === "memory" && input === "",
  };
  return (Object.keys(met) as Difference[]).filter((name) => met[name]);
}
