import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutterLineClass } from "@codemirror/view";

/** What a report says of one line. */
export interface Mark {
  line: number;
  kind: "fault" | "fix" | "item";
  message: string;
}

interface Placed extends Mark {
  /** Of the line's first character that is no space. It moves with the text. */
  position: number;
  holds: boolean;
}

export const setMarks = StateEffect.define<Mark[]>();

const placed = StateField.define<Placed[]>({
  create: () => [],
  update: (marks, { effects, changes, docChanged, newDoc, startState }) => {
    const given = effects.findLast((effect) => effect.is(setMarks))?.value as Mark[] | undefined;
    if (given) {
      return given.map((mark) => {
        const { from, text } = newDoc.line(Math.min(mark.line, newDoc.lines));
        return { ...mark, position: from + Math.max(0, text.search(/\S/)), holds: true };
      });
    }
    if (!docChanged) return marks;
    return marks.map((mark) => {
      const position = changes.mapPos(mark.position, 1);
      const isSameLine = newDoc.lineAt(position).text === startState.doc.lineAt(mark.position).text;
      // A fix is proven for one text alone.
      return { ...mark, position, holds: mark.holds && isSameLine && mark.kind !== "fix" };
    });
  },
});

class Flag extends GutterMarker {
  constructor(kind: Mark["kind"]) {
    super();
    this.elementClass = `marked-${kind}`;
  }
}

function shownIn(state: EditorState): (Placed & { from: number })[] {
  const holding = state.field(placed).filter(({ holds }) => holds);
  return holding.map((mark) => ({ ...mark, from: state.doc.lineAt(mark.position).from }));
}

export const marks: Extension = [
  placed,
  EditorView.decorations.compute([placed], (state) =>
    Decoration.set(
      shownIn(state).map(({ from, kind, message }) =>
        Decoration.line({ class: `marked-${kind}`, attributes: { title: message } }).range(from),
      ),
      true,
    ),
  ),
  gutterLineClass.compute([placed], (state) =>
    RangeSet.of<GutterMarker>(
      shownIn(state).map(({ from, kind }) => new Flag(kind).range(from)),
      true,
    ),
  ),
];

/** Where a line of the report now is. */
export function positionOf(line: number, state: EditorState): number {
  const mark = state.field(placed).find((each) => each.line === line);
  return mark?.position ?? state.doc.line(Math.min(line, state.doc.lines)).from;
}
