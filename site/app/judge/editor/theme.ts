import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The page's own colours reach into the shadow root, so one theme serves light and dark. */
export const theme: Extension = [
  EditorView.theme({
    "&": { height: "100%", color: "var(--ink)", fontSize: "var(--code-size)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
    ".cm-content": { caretColor: "var(--ink)" },
    ".cm-gutters": { background: "var(--paper)", color: "var(--soft-ink)", border: "none" },
    ".cm-placeholder, .cm-specialChar": { color: "var(--soft-ink)" },
    ".cm-activeLineGutter": { background: "none", color: "var(--ink)", fontWeight: "700" },
    "&.cm-focused .cm-matchingBracket": { background: "none", outline: "1px solid var(--edge)" },
    ".cm-searchMatch": { background: "var(--accent-wash)", outline: "1px solid var(--accent)" },
    ".cm-panels": { background: "var(--paper)", color: "var(--ink)", zIndex: "1" },
    ".cm-button, .cm-textfield": {
      background: "var(--card)",
      color: "inherit",
      border: "1px solid var(--edge)",
      borderRadius: "5px",
      fontSize: "0.8125rem",
    },
    ".cm-panel.cm-search [name=close]": {
      color: "inherit",
      fontSize: "1.25rem",
      minWidth: "1.5rem",
    },
    ".marked-fault": { background: "var(--bad-wash)" },
    ".marked-fix": { background: "var(--warn-wash)" },
    ".marked-item": { background: "var(--accent-wash)", outline: "1px solid var(--accent)" },
    ".cm-gutterElement.marked-fault": { color: "var(--bad)", boxShadow: "inset 3px 0 var(--bad)" },
    ".cm-gutterElement.marked-fix": { color: "var(--ink)", boxShadow: "inset 3px 0 var(--stripe)" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.bool, tags.null], color: "var(--code-keyword)" },
      { tag: [tags.typeName, tags.namespace], color: "var(--accent)" },
      { tag: [tags.string, tags.character], color: "var(--good)" },
      { tag: [tags.number, tags.processingInstruction, tags.meta], color: "var(--code-number)" },
      { tag: tags.comment, color: "var(--soft-ink)", fontStyle: "italic" },
    ]),
  ),
];
