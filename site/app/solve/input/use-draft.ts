import { useLayoutEffect, useState } from "preact/hooks";
import { HAS_SWITCHED } from "../../common/language-switch.ts";
import { recall, remember } from "../../common/session.ts";
import { type Draft, inView } from "./draft.ts";
import { type Table, textOfTable } from "./table.ts";

const STORAGE_KEY = "drafts-1";

interface Drafts {
  draft: Draft;
  /** Typed drafts that something else has replaced, the newest first. */
  shelf: Draft[];
}

export interface Editor {
  draft: Draft;
  /** Whether the draft was on show at this address before a reload, Back, Forward or a change of language. */
  isResumed: boolean;
  setText: (text: string) => void;
  setTable: (table: Table, options?: { overwrites: boolean }) => void;
  setView: (view: Draft["view"]) => void;
  /** Replaces the draft with a text that the user did not type. */
  load: (text: string) => void;
  /** Brings back typing that was replaced, if there is any. */
  restore?: () => void;
}

/** The draft, and every typed one that it replaced. They last as long as the tab. */
export function useDraft(example: string, typed?: string): Editor {
  const [saved] = useState(() => recall<Drafts & { search: string }>(STORAGE_KEY));
  const [{ draft, shelf }, setDrafts] = useState<Drafts>(() => {
    const drafts = saved ?? { draft: { text: example, view: "text" }, shelf: [] };
    return typed === undefined
      ? drafts
      : replaced(drafts, { text: typed, view: "text", isTyped: true });
  });

  useLayoutEffect(() => {
    const save = (): void => remember(STORAGE_KEY, { draft, shelf, search: location.search });
    save();
    addEventListener("pagehide", save);
    return () => removeEventListener("pagehide", save);
  }, [draft, shelf]);

  // A page that comes back from the back/forward cache has missed what was typed on later ones.
  useLayoutEffect(() => {
    const catchUp = ({ persisted }: PageTransitionEvent): void => {
      const later = persisted && recall<Drafts>(STORAGE_KEY);
      if (later) setDrafts((own) => joined(own, later));
    };
    addEventListener("pageshow", catchUp);
    return () => removeEventListener("pageshow", catchUp);
  }, []);

  // Typing now in the editor goes to the back, so that pressing again walks through them all.
  const restore = (): void =>
    setDrafts({ draft: shelf[0], shelf: [...shelf.slice(1), ...(draft.isTyped ? [draft] : [])] });

  return {
    draft,
    isResumed: saved?.search === location.search && !wasOpenedAnew(),
    setText: (text) => setDrafts({ shelf, draft: { text, view: "text", isTyped: true } }),
    setTable: (table, options) => {
      const next: Draft = { text: textOfTable(table), view: "table", table, isTyped: true };
      // The table writes plain text, which would drop a title or the user's own layout.
      const losesText = !draft.table || draft.text !== textOfTable(draft.table);
      // Cells that go can come back, even if they came from a file or a link.
      if (options?.overwrites)
        setDrafts(replaced({ draft: { ...draft, isTyped: true }, shelf }, next));
      else setDrafts(losesText ? replaced({ draft, shelf }, next) : { shelf, draft: next });
    },
    setView: (view) => setDrafts({ shelf, draft: inView(draft, view) }),
    load: (text) =>
      setDrafts((drafts) =>
        replaced(
          drafts,
          inView({ text: text.replace(/\r\n?/g, "\n"), view: "text" }, drafts.draft.view),
        ),
      ),
    restore: shelf.length > 0 ? restore : undefined,
  };
}

function wasOpenedAnew(): boolean {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return visit?.type === "navigate" && !HAS_SWITCHED;
}

function replaced({ draft, shelf }: Drafts, next: Draft): Drafts {
  if (!draft.isTyped || draft.text.trim() === "") return { draft: next, shelf };
  if (draft.text === next.text) return { draft: { ...next, isTyped: true }, shelf };
  return { draft: next, shelf: [draft, ...shelf.filter(({ text }) => text !== draft.text)] };
}

/** This page's draft, with all the typing of both on its shelf. */
function joined({ draft, shelf }: Drafts, later: Drafts): Drafts {
  const all = [...replaced(later, draft).shelf, ...shelf];
  const isFirst = ({ text }: Draft, index: number): boolean =>
    text !== draft.text && all.findIndex((other) => other.text === text) === index;
  return { draft, shelf: all.filter(isFirst) };
}
