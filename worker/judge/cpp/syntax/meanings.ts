// A student's names are their own, so a helper is known by its definition and not by its name.
import type { Macro } from "../macros.ts";
import { spelled, tokensOf } from "../tokens.ts";
import type { Node } from "./node.ts";
import { nameOfFunction } from "./reach.ts";
import { is, part, within } from "./tree.ts";

/** A helper is no longer than this, in words and signs. */
const LONGEST_HELPER = 120;

const LARGE =
  /^(?:\( )*(?:[\w ]+ \) )?(?:\d(?:\.\d*)?e\+?(?:[6-9]|\d\d)|[\d']{7,}(?!\w*e)|0x[\da-f]{7}|\w+ << [2-6]\d|\w+_MAX|.*:: (?:max|infinity) \()/i;

/** The usual name for a definition, in which `$1` and `$2` stand for the first two parameters. */
// biome-ignore format: one a line
const USUAL: [name: string, definition: RegExp][] = [
  ["rall", /^[^,;]*\brbegin\b[^,;]*,[^,;]*\brend\b[^,;]*$/],
  ["all", /^[^,;]*\bbegin\b[^,;]*,[^,;]*\bend\b[^,;]*$/],
  ["size", /^[^,;]*\. size \( \)[ )]*$/],
  ["chmin", /\$1 = (?:std :: )?min\b|(?:\$1 > \$2|\$2 < \$1).*\$1 = \$2|\$1 = [( ]*(?:\$1 < \$2 [) ]*\? \$1|(?:\$1 > \$2|\$2 < \$1) [) ]*\? \$2)/],
  ["chmax", /\$1 = (?:std :: )?max\b|(?:\$1 < \$2|\$2 > \$1).*\$1 = \$2|\$1 = [( ]*(?:\$1 > \$2 [) ]*\? \$1|(?:\$1 < \$2|\$2 > \$1) [) ]*\? \$2)/],
  ["read", /\b(?:getchar\w*|getc|fread|read) \(|^[^[]*(?:cin >> \$1 |cin >> (\w+) ; return \1|scanf \([^,]*, & \$1)/],
];

/** What each of the program's own names stands for, where that is something well known. */
export function meaningsIn(root: Node, macros: Map<string, Macro>): Map<string, string> {
  const meanings = new Map<string, string>();
  const define = (name: string, words: string[], parameters: string[] = []): void => {
    const definition = words
      .map((word) =>
        parameters.includes(word)
          ? `$${parameters.indexOf(word) + 1}`
          : (meanings.get(word) ?? word),
      )
      .join(" ")
      .replace(/\( (\$\d) \)/g, "$1");
    const isHelper = words.length <= LONGEST_HELPER && name !== "main" && parameters.length <= 2;
    const [usual] = (isHelper && USUAL.find(([, pattern]) => pattern.test(definition))) || [];
    // A helper that does the opposite of what its name says may be the very slip.
    if (usual && !/m(?:in|ax)$/i.test(name)) meanings.set(name, usual);
  };

  for (const { name, parameters, body, isLoop, isDeclaration } of macros.values()) {
    const definition = spelled(body);
    const [, alias] =
      (parameters
        ? /^(?:std :: )?(memset|fill|sort) \( (?:\( )?\w+ [^;]*\)$/
        : /^(?:std :: )?([a-z_]\w*)$/i
      ).exec(definition) ?? [];
    if (!parameters && LARGE.test(definition)) meanings.set(name, "INF");
    else if (alias && name !== "int") meanings.set(name, meanings.get(alias) ?? alias);
    else if (!isLoop && !isDeclaration)
      define(
        name,
        body.map(({ text }) => text),
        parameters,
      );
  }
  for (const node of within(root, "function_definition", "init_declarator")) {
    const words = tokensOf((part(node, "body") ?? part(node, "value"))?.text ?? "").map(
      ({ text }) => text,
    );
    if (is(node, "function_definition")) {
      const list = within(node, "parameter_list")[0]?.children ?? [];
      define(
        nameOfFunction(node),
        words,
        list.map(({ text }) => /\w*$/.exec(text)?.[0] ?? ""),
      );
    } else if (/\bconst/.test(node.parent?.text ?? "") && LARGE.test(words.join(" ")))
      meanings.set(node.children[0].text, "INF");
  }
  return meanings;
}
