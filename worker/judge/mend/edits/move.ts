import {
  ancestorsOf,
  functionOf,
  holds,
  is,
  isArray,
  isCallOf,
  isIf,
  isLoop,
  isNumber,
  isStatement,
  type Node,
  statementsIn,
  type Use,
  within,
  writes,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, lacking, type Program, type Proposal, put, putAt } from "../edit.ts";
import { indentAt, inserted, lifted, removed } from "../layout.ts";

/** Of two statements the wrong way round, the shorter is the one to move. */
const LONGEST = 170;

type Gap = [side: "before" | "after", anchor: Node];

const variablesOf = (uses: Use[]): Set<string> =>
  new Set(uses.map(({ variable }) => variable.name));
const meet = (one: Set<string>, other: Set<string>): boolean =>
  [...one].some((name) => other.has(name));

/** The places where it makes a difference whether a statement stands before or after what is there. */
function gapsFor(moved: Node, program: Program): Gap[] {
  const outerUses = (node: Node): Use[] =>
    program
      .usesIn(node)
      .filter(
        ({ variable }) =>
          variable.declaration === node || !variable.node || !holds(node, variable.node),
      );
  const uses = outerUses(moved);
  const [named, written] = [uses, uses.filter(writes)].map(variablesOf);
  const jump = within(moved, "return_statement", "break_statement", "continue_statement").find(
    (each) => functionOf(each) === functionOf(moved),
  );
  const clashes = (other: Node): boolean =>
    meet(written, variablesOf(outerUses(other))) ||
    meet(named, variablesOf(outerUses(other).filter(writes)));
  // A sort or a reset does nothing new in a loop that changes none of what it names.
  const isRepeatable =
    !jump &&
    uses.every(({ access }) => access !== "change" || isCallOf(moved.children[0], /sort$/));
  const isIdleIn = (loop?: Node): boolean =>
    isRepeatable &&
    !!loop &&
    !holds(loop, moved) &&
    !meet(named, variablesOf(program.usesIn(loop).filter(writes)));

  const anchors = program.sites.filter(
    (node) =>
      isStatement(node) &&
      !is(node, "compound_statement") &&
      node.field !== "initializer" &&
      !holds(moved, node),
  );
  return anchors
    .filter(
      (anchor) =>
        (!jump || functionOf(anchor) === functionOf(moved)) &&
        !isIdleIn(ancestorsOf(anchor).find(isLoop)),
    )
    .flatMap((anchor): Gap[] => {
      const block = is(anchor.parent, "compound_statement") ? (anchor.parent as Node) : anchor;
      const isNeighbour =
        [block.parent?.parent, block.parent, block].includes(moved.parent) ||
        moved.parent?.parent?.parent === block;
      const isLast =
        (block === anchor || block.children.at(-1) === anchor) && !is(anchor, "return_statement");
      // Braces are not worth adding, but for a statement that stands next to the body.
      if (block === anchor && !isNeighbour) return [];
      return [
        ...(clashes(anchor) ||
        (isNeighbour && (jump || within(anchor, "break_statement", "continue_statement")[0]))
          ? [["before", anchor] as Gap]
          : []),
        ...(isLast && (isNeighbour || clashes(block)) ? [["after", anchor] as Gap] : []),
      ];
    })
    .filter(([side, anchor]) =>
      program.isKnownAt(
        moved,
        side === "before"
          ? anchor.start
          : anchor.end - Number(!is(anchor.parent, "compound_statement")),
      ),
    )
    .filter(
      ([, anchor]) => !jump || is(jump, "return_statement") || ancestorsOf(anchor).some(isLoop),
    );
}

/** A declaration can go down to any place that all its uses follow. In a draft it is made anew there. */
function* declarationMoves(moved: Node, gaps: Gap[], program: Program): Generator<Proposal> {
  const [variable, other] = program.variables.filter(({ declaration }) => declaration === moved);
  if (!variable || other || variable.role !== "plain" || /^static/.test(moved.text)) return;
  const uses = program.usesOf(variable).filter(({ node }) => node !== variable.node);
  for (const [side, anchor] of gaps) {
    const isAbove = uses.every(
      ({ node }) => node.start >= anchor.start && node.end <= Number(anchor.parent?.end),
    );
    if (
      side === "after" ||
      !is(anchor.parent, "compound_statement") ||
      !isAbove ||
      anchor.start < moved.end ||
      isArray(variable)
    )
      continue;
    const renewed = inserted(
      program,
      side,
      anchor,
      `${variable.name} = [&] { ${moved.text} return ${variable.name}; }();`,
    );
    const kept = { ...putAt(moved.start, ""), isStatement: true };
    if (variable.value || !isNumber(variable.type))
      yield edit(
        "placement",
        "common",
        { ...removed(moved), standIn: kept },
        { ...inserted(program, side, anchor, lifted(program, moved)), standIn: renewed },
      );
  }
  // Out of its loop, a sum or a best so far is no longer started anew.
  const loop = moved.parent?.parent;
  if (
    loop &&
    isLoop(loop) &&
    is(loop.parent, "compound_statement") &&
    uses.some(writes) &&
    variable.value &&
    program.isKnownAt(moved, loop.start)
  )
    yield edit(
      "placement",
      "rare",
      put(
        { start: loop.start, end: moved.end },
        `${moved.text}\n${indentAt(program.text, loop.start)}${program.text.slice(loop.start, moved.start).trimEnd()}`,
      ),
    );
}

/** A statement in the wrong place, or one that is needed in a second place too. */
export const move: Editor = {
  handles: "move",
  *propose(_, program) {
    for (const moved of statementsIn(program)) {
      const isMovable =
        is(moved, "expression_statement", "declaration") || isLoop(moved) || isIf(moved);
      if (!isMovable || moved.text.replace(/\s/g, "").length > LONGEST) continue;
      const gaps = gapsFor(moved, program);
      if (is(moved, "declaration")) {
        yield* declarationMoves(moved, gaps, program);
        continue;
      }
      const next = moved.parent?.children[moved.parent.children.indexOf(moved) + 1];
      for (const [side, anchor] of gaps) {
        const copy = inserted(program, side, anchor, lifted(program, moved));
        if (holds(copy, moved) || (side === "before" && anchor === next)) continue;
        yield edit("placement", "common", removed(moved), copy);
        if (program.usesIn(moved).some(writes))
          yield lacking("again", `${moved.line}`, "remote", copy);
      }
    }
  },
};
