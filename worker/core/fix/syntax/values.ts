import type { Program } from "./program.ts";
import { loopArguments } from "./scope.ts";
import { calleeOf, descendantsOf, isBinary, type Node, statementOf } from "./tree.ts";

const REFERENCE = /^(?!.*\bconst\b)[^&]*&[^&]*$/;

/** Whether an expression is read, and only for its value. */
export function isValue(node: Node, { variableOf }: Program): boolean {
  const { parent, field } = node;
  if (!parent || /^(?:declarator|function|update|initializer)$/.test(`${field}`)) return false;
  if (
    /^(?:update|pointer|sizeof|field|subscript)_expression$|^expression_statement$|binding/.test(
      parent.type,
    )
  )
    return false;
  if (parent.type === "assignment_expression") return field === "right";
  if (isBinary(parent, ">>") && /\bcin\b/.test(parent.text)) return false;
  const statement = statementOf(parent);
  const [counter, limit] = (statement && loopArguments(statement)) ?? [];
  if (counter === node && limit) return false;
  if (parent.type === "array_declarator") {
    return descendantsOf(node).some((name) =>
      /^(?:plain|counter|parameter)$/.test(`${variableOf(name)?.role}`),
    );
  }
  const callee = parent.type === "argument_list" ? calleeOf(parent.parent) : undefined;
  if (!callee) return true;
  const index = parent.children.indexOf(node);
  const declaration = variableOf(callee)?.declaration;
  const own =
    declaration && descendantsOf(declaration).find(({ type }) => type === "parameter_list");
  return !(
    /^(?:swap|tie|read|rd|input|sizeof)$/.test(callee.text) ||
    (index === 0 && /^c\w*m(?:in|ax)$/i.test(callee.text)) ||
    REFERENCE.test(own?.children[index]?.text ?? "")
  );
}
