import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
  isolateHistory,
  redo,
  undo,
} from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Splice } from "../../../../worker/judge/view.ts";
import { useLatest } from "../../common/use-latest.ts";
import { judgePageWords as words } from "../../languages/current.ts";
import { type Mark, marks, positionOf, setMarks } from "./marks.ts";
import { theme } from "./theme.ts";

export interface EditorControls {
  /** As one step that can be undone. */
  change: (splices: Splice[]) => void;
  replaceAll: (text: string) => void;
  /** Empties it, and leaves nothing to undo. */
  wipe: () => void;
  mark: (marks: Mark[]) => void;
  goTo: (line: number) => void;
  undo: () => void;
  redo: () => void;
  search: () => void;
}

interface EditorProps {
  /** The text to start with. After that the editor owns it. */
  text: string;
  controls: RefObject<EditorControls | null>;
  /** `isReplacing` if the change took away what someone may want back. */
  onChange: (text: string, isReplacing: boolean) => void;
}

/** Tab indents for someone who is writing, and moves on for someone who is passing through. */
function tabKey(): Extension {
  let isWriting = false;
  const writing = (value: boolean) => (): void => {
    isWriting = value;
  };
  return [
    EditorView.domEventObservers({
      pointerdown: writing(true),
      input: writing(true),
      blur: writing(false),
    }),
    EditorView.updateListener.of(({ docChanged, view }) => {
      isWriting ||= docChanged && view.hasFocus;
    }),
    keymap.of([
      {
        key: "Tab",
        run: (view) => isWriting && indentMore(view),
        shift: (view) => isWriting && indentLess(view),
      },
      {
        key: "Escape",
        run: () => {
          isWriting = false;
          return false;
        },
      },
    ]),
  ];
}

/** Chrome would carry the old text's colour over in an inline style, which the policy refuses. */
function typeOverSelection(event: InputEvent, view: EditorView): boolean {
  // Only Chrome gives a shadow root a selection.
  const selection = (view.root as Partial<Document>).getSelection?.();
  if (event.inputType !== "insertText" || !event.data || selection?.type !== "Range") return false;
  const range = selection.getRangeAt(0);
  // The editor's own selection reaches past the lines that are drawn, but may lag behind.
  const { from, to } = view.state.selection.main;
  const start = view.posAtDOM(range.startContainer, range.startOffset);
  const end = view.posAtDOM(range.endContainer, range.endOffset);
  if (start < from || end > to) view.dispatch({ selection: { anchor: start, head: end } });
  view.dispatch(view.state.replaceSelection(event.data), {
    userEvent: "input.type",
    scrollIntoView: true,
  });
  return true;
}

/** In characters: for a paste, and for any other change. */
const [PASTED_OVER, LARGE_LOSS] = [20, 100];

/** What was selected counts, though the new text may repeat most of it, as under a shared template. */
function isReplacing({ changes, transactions }: ViewUpdate): boolean {
  let lost = 0;
  changes.iterChangedRanges((from, to) => {
    lost += to - from;
  });
  const isPaste = transactions.some((each) => each.isUserEvent("input.paste"));
  return lost >= (isPaste ? Math.min(PASTED_OVER, changes.length) : LARGE_LOSS);
}

const indentOf = (text: string): Extension =>
  indentUnit.of(/^(?:\t| {2}(?: {2})?)(?=\S)/m.exec(text)?.[0] ?? "    ");

export function Editor({ text, controls, onChange }: EditorProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const tell = useLatest(onChange);
  useLayoutEffect(() => {
    // In a shadow root its styles are adopted, which the content security policy allows.
    const root = (host.current as HTMLElement).attachShadow({ mode: "open" });
    const indent = new Compartment();
    const extensions = [
      ...[
        lineNumbers(),
        highlightActiveLineGutter(),
        history(),
        search({ top: true }),
        marks,
        theme,
      ],
      ...[
        cpp(),
        indentOnInput(),
        bracketMatching(),
        indent.of(indentOf(text)),
        placeholder(words.paste),
      ],
      highlightSpecialChars({ addSpecialChars: /\u00a0/ }),
      // Ctrl+Enter is the page's.
      keymap.of([{ key: "Mod-Enter", run: () => true }, ...searchKeymap]),
      tabKey(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorState.phrases.of(words.editorPhrases),
      EditorView.contentAttributes.of({
        id: "source",
        tabindex: "0",
        "aria-label": words.program,
        "aria-description": words.keys,
      }),
      EditorView.domEventHandlers({
        // A dropped file is opened by the page, in its own encoding.
        drop: ({ dataTransfer }) => !!dataTransfer?.files.length,
        beforeinput: typeOverSelection,
      }),
      EditorView.updateListener.of(
        (update) => update.docChanged && tell(update.state.doc.toString(), isReplacing(update)),
      ),
    ];
    const view = new EditorView({ doc: text, root, parent: root, extensions });
    const change = (splices: Splice[]): void => {
      const changes = splices.map(({ start, end, text }) => ({
        from: start,
        to: end,
        insert: text,
      }));
      view.dispatch({ changes, annotations: isolateHistory.of("full") });
    };
    controls.current = {
      change,
      replaceAll: (text) => {
        change([{ start: 0, end: view.state.doc.length, text }]);
        view.dispatch({ selection: { anchor: 0 }, effects: indent.reconfigure(indentOf(text)) });
        view.scrollDOM.scrollTo(0, 0);
      },
      wipe: () => view.setState(EditorState.create({ extensions })),
      mark: (list) => {
        view.dispatch({ effects: setMarks.of(list) });
        if (list.length === 0 || view.hasFocus) return;
        // Within the editor alone: the page must stay where the reader is.
        const { top } = view.lineBlockAt(positionOf(list[list.length - 1].line, view.state));
        const { scrollTop, clientHeight } = view.scrollDOM;
        if (top < scrollTop || top > scrollTop + clientHeight - 40)
          view.scrollDOM.scrollTo(0, top - clientHeight / 2);
      },
      goTo: (line) => {
        const anchor = positionOf(line, view.state);
        view.dispatch({
          selection: { anchor },
          effects: EditorView.scrollIntoView(anchor, { y: "center" }),
        });
        view.focus();
      },
      undo: () => undo(view),
      redo: () => redo(view),
      search: () => openSearchPanel(view),
    };
    return () => view.destroy();
  }, []);
  return <div class="editor" ref={host} />;
}
