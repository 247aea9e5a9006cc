import type { Macro } from "../macros.ts";
import { spelled } from "../tokens.ts";
import type { Node } from "./node.ts";
import { ancestorsOf, descendantsOf, functionOf, is, isFunction, part, within } from "./tree.ts";

export const nameOfFunction = (definition: Node): string =>
  part(within(definition, "function_declarator")[0], "declarator")?.text.replace(/\s/g, "") ?? "";

/** The outermost functions that `main` can reach. A template may hold hundreds of others. */
export function reachableIn(root: Node, macros: Map<string, Macro>): Node[] {
  const outer = descendantsOf(root).filter(
    (node) => isFunction(node) && part(node, "body") && !functionOf(node),
  );
  const named = new Set(["main"]);
  const note = (text: string): void => {
    // A chain of macros can be longer than the stack is deep, so the list grows as it is read.
    const texts = [text];
    for (const each of texts) {
      for (const [word] of each.matchAll(/\w+/g)) {
        if (!named.has(word)) texts.push(spelled(macros.get(word)?.body ?? []));
        named.add(word);
      }
    }
  };
  for (const { parent, text } of within(root, "declaration")) {
    if (is(parent, "translation_unit", "declaration_list")) note(text.replace(/\{[\s\S]*\}/, " "));
  }
  const isCalled = (node: Node): boolean => {
    const name = nameOfFunction(node);
    const owner = part(
      ancestorsOf(node).find((each) => is(each, "struct_specifier", "class_specifier")),
      "name",
    );
    const isOrdering =
      /^operator(?:[<>]|\(\))$/.test(name) && !is(node.parent, "template_declaration");
    const isNamed =
      (isOrdering || named.has(name.replace(/.*::/, ""))) && (!owner || named.has(owner.text));
    return isNamed || is(node, "lambda_expression");
  };

  const reached = new Set<Node>();
  for (let size = -1; size < reached.size; ) {
    size = reached.size;
    for (const node of outer.filter((node) => !reached.has(node) && isCalled(node))) {
      reached.add(node);
      note(node.text);
    }
  }
  return outer.filter((node) => reached.has(node));
}
