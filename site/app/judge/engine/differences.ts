import type { Build } from "../../../../worker/judge/host.ts";
import { errorsIn, isLive, statesOf, tokensOf } from "../../../../worker/judge/host.ts";
import type { Report } from "../../../../worker/judge/index.ts";
import type { judgePageWords } from "../../languages/current.ts";

export type Difference = keyof typeof judgePageWords.differences;

/** Headers and names that only Linux or GCC has. */
const FOREIGN =
  /^(?:(?:sys|ext|bits|linux|tr\d)\/.*|__\w+|_Find_\w+|fork|[sg]etrlimit|thread|mutex)$/;
/** On fewer states, recursion that deep never ends on any machine. */
const DEEP_ENOUGH = 20;

/** The ways of the browser that a failure has really run into. */
export function differencesMet(
  { finding, bottleneck, diagnostics }: Report,
  { source, made, messages }: Build,
): Difference[] {
  if (!finding) return [];
  const { verdict, crash, input, cause } = finding;
  const has = (word: string): boolean =>
    tokensOf(source.text).some((token) => isLive(token) && token.text === word);
  const [first] = errorsIn(messages);
  const met: Record<Difference, boolean> = {
    long: !!made?.recipe.keepsLong && verdict === "wrong-answer" && !cause,
    exceptions: crash?.kind === "exception" && has("catch"),
    library:
      verdict === "compile-error" &&
      // A diagnostic that names something knows better.
      !diagnostics.some(({ name }) => name === first?.terms[0]) &&
      (["undefined", "not-in-wasm"].includes(first?.kind) || FOREIGN.test(first?.terms[0] ?? "")),
    recursion: crash?.kind === "stack" && statesOf(finding) > DEEP_ENOUGH,
    idleLoop: !!bottleneck?.isIdle,
    memory: verdict === "memory" && input === "",
  };
  return (Object.keys(met) as Difference[]).filter((name) => met[name]);
}
