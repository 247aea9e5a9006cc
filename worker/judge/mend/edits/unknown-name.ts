import { spellingDistance } from "../../../core/spelling.ts";
import { lacksIn, STANDARD_NAMES } from "../../cpp/headers/lacking.ts";
import { lineStartOf } from "../../cpp/text.ts";
import { includesIn, spelled, tokensOf } from "../../cpp/tokens.ts";
import { type Editor, pointed, put, putAt } from "../edit.ts";
import { standard } from "../layout.ts";

const WORDS =
  "int double long const return while for if else continue break struct void bool auto using namespace include push_back emplace_back begin end size first second";
const MOST_SPELLINGS = 6;

/** A name that lacks its header, its namespace or its type, or is misspelt. */
export const unknownName: Editor = {
  *propose(_, program) {
    const { code, text, firstError } = program;
    if (firstError?.kind !== "unknown-name" && firstError?.kind !== "incomplete") return;
    const [name] = firstError.terms;
    const twins = code.filter(
      (token) => token.text === name && token.line === firstError.places[0]?.line,
    );
    const index = code.indexOf(twins[0]);
    const before = code[index - 1]?.text;
    if (STANDARD_NAMES.includes(name) && before !== ".") {
      const includes = includesIn(tokensOf(text), text);
      const header = lacksIn(text)(name)?.header;
      const top = includes[0]?.start ?? 0;
      const include = header ? [putAt(top, `#include <${header}>\n`)] : [];
      const using = putAt(
        lineStartOf(text, (includes.at(-1)?.line ?? 0) + 1),
        "using namespace std;\n",
      );
      if (header) yield { ...pointed("missing-statement", ...include), lack: ["header", name] };
      if (standard(program, name) !== name && before !== "::")
        yield { ...pointed("missing-statement", using, ...include), lack: ["namespace", name] };
      return;
    }
    if (index < 0) return;
    if (spelled(code.slice(index - 2, index + 2)) === `for ( ${name} =`)
      yield pointed("type", putAt(twins[0].start, "int "));
    const own = /^(?:\.|->)$/.test(before)
      ? program.variables.filter(({ role }) => role === "field")
      : program.visibleAt(twins[0].start).reverse();
    const words = new Set([
      ...own.map((each) => each.name),
      ...program.macros.keys(),
      ...STANDARD_NAMES,
      ...WORDS.split(" "),
    ]);
    const near = [...words].filter(
      (word) => word !== name && spellingDistance(name, word) < Infinity,
    );
    for (const word of near
      .sort((x, y) => spellingDistance(name, x) - spellingDistance(name, y))
      .slice(0, MOST_SPELLINGS))
      yield pointed("name", ...twins.map((twin) => put(twin, word)));
  },
};
