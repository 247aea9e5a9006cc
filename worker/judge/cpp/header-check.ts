import { suspectsIn } from "./headers/lacking.ts";
import { errorsIn, messageAt } from "./messages/complaints.ts";
import { spliced } from "./text.ts";
import type { Compiled } from "./toolchain.ts";

const disguised = (name: string): string => `$${name}`;

/**
 * Refuses a program that compiled here only because this library's headers bring more than GCC's.
 * With the suspected names disguised, the compiler itself shows whether the library's are meant.
 */
export async function withHeadersChecked(
  compiled: Compiled,
  text: string,
  compile: (text: string) => Promise<Compiled>,
): Promise<Compiled> {
  const suspects = suspectsIn(text);
  for (const isSure of [true, false]) {
    const some = suspects.filter((suspect) => suspect.isSure === isSure);
    if (some.length === 0) continue;
    const { messages } = await compile(
      spliced(
        text,
        some.map((suspect) => ({ ...suspect, text: disguised(suspect.text) })),
      ),
    );
    // Later errors may only follow from the first.
    const [first] = errorsIn(messages);
    const uses = some.filter(
      (suspect) => first?.kind === "unknown-name" && first.terms[0] === disguised(suspect.text),
    );
    const use = uses.find(({ line }) => line === first.places[0]?.line) ?? uses[0];
    if (!use) continue;
    const say = (level: "error" | "warning", words: string): string =>
      messageAt(text, use.start, level, `'${use.text}' ${words}`);
    if (isSure) return { messages: say("error", "was not declared in this scope") };
    const warning = say("warning", "is not declared in every version of GCC");
    return { ...compiled, messages: `${compiled.messages}\n${warning}` };
  }
  return compiled;
}
