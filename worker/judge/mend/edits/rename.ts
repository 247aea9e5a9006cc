import { isLive, tokensOf } from "../../cpp/tokens.ts";
import { diagnosed, type Editor, pointed, put } from "../edit.ts";

/** A misspelt `main`, and names that the library has taken. */
export const rename: Editor = {
  *propose(_, program) {
    const live = tokensOf(program.whole).filter(isLive);
    for (const { name } of diagnosed(program, "no-main"))
      yield pointed(
        "name",
        ...live.filter(({ text }) => text === name).map((token) => put(token, "main")),
      );

    const taken = diagnosed(program, "name-taken").map(({ name }) => name);
    const freeName = (name: string): string =>
      live.some(({ text }) => text === name) ? freeName(`${name}_`) : name;
    const isDeclared = (name: string, role: string): boolean =>
      program.variables.some((each) => each.name === name && each.role === role);
    // The library's own stands after `std::`, in a member's place, or where a variable is called.
    const own = live.filter(({ text }, index) => {
      const isMember = /^(?:\.|->)$/.test(live[index - 1]?.text) && !isDeclared(text, "field");
      const isCall = live[index + 1]?.text === "(" && !isDeclared(text, "function");
      const isMade = program.variables.some(({ node }) => node?.start === live[index].start);
      return (
        taken.includes(text) && live[index - 2]?.text !== "std" && !isMember && (isMade || !isCall)
      );
    });
    yield pointed(
      "name",
      ...own.map((token) =>
        put(token, freeName(`${/^[A-Z]/.test(token.text) ? "MY" : "my"}_${token.text}`)),
      ),
    );
  },
};
