import { useEffect, useRef, useState } from "preact/hooks";
import { narrowed } from "../../../../worker/judge/cpp/text.ts";
import { useLatest } from "../../common/use-latest.ts";
import * as shelf from "./shelf.ts";
import { type Start, writeTab } from "./start.ts";

/** A keystroke that takes away so much, and more than half, has replaced the program. */
const LARGE_LOSS = 100;

/** Tells the other tabs of a change, and of whether all was forgotten. */
const otherTabs = new BroadcastChannel("programs");

interface State extends Start {
  isInTab: boolean;
  /** Whether Undo can still bring back what was forgotten. */
  isForgotten?: boolean;
  /** Counts the changes to the list, from any tab. */
  revision: number;
}

export interface Program extends State {
  /** The newest text, which may be ahead of what is rendered. */
  latest: () => string;
  type: (source: string) => void;
  /** Puts a text on the list of earlier programs. */
  keep: (source: string, result?: shelf.Kept["result"]) => void;
  list: () => Promise<shelf.Kept[]>;
  /** Without a text, it forgets them all. */
  forget: (source?: string) => void;
}

/** The program in the editor, saved with every change. `onForget` must empty the editor. */
export function useProgram(start: Start, onForget: (isAll: boolean) => void): Program {
  const [state, setState] = useState<State>(() => {
    const { source, at, unsaved } = start;
    return { ...start, isInTab: writeTab({ source, at, unsaved }), revision: 0 };
  });
  const current = useRef(state);
  function update(change: Partial<State>): void {
    const { source, at, unsaved } = { ...current.current, ...change };
    // The editor's own text matters most, where the tab has no room for the rest.
    const isInTab = writeTab({ source, at, unsaved }) || writeTab({ source, at, unsaved: [] });
    current.current = { ...current.current, ...change, isInTab };
    setState(current.current);
  }
  const changed = (more: Partial<State> = {}): void =>
    update({ ...more, revision: current.current.revision + 1 });
  const noting = (saving: Promise<void>, saved: Partial<State>, isAll = false): Promise<void> =>
    saving.then(
      () => {
        changed(saved);
        otherTabs.postMessage(isAll);
      },
      () => changed({ isOnDevice: false }),
    );

  const drop = useLatest((isAll: boolean) => {
    update({ source: "" });
    onForget(isAll);
    update({ isForgotten: !isAll });
  });
  useEffect(() => {
    const catchUp = async (isAll: boolean): Promise<void> => {
      const { source, at } = current.current;
      const isGone = await shelf.isForgotten({ source, at }).catch(() => false);
      changed(isAll ? { unsaved: [] } : {});
      if (isAll || (isGone && source && source === current.current.source)) drop(isAll);
    };
    otherTabs.onmessage = ({ data }) => catchUp(data);
    addEventListener("pageshow", ({ persisted }) => persisted && catchUp(false));
  }, []);

  function keep(source: string, result?: shelf.Kept["result"]): void {
    if (!source.trim()) return;
    const unsaved = shelf.merged([
      ...current.current.unsaved,
      { source, at: Date.now(), ...(result && { result }) },
    ]);
    update({ unsaved });
    const saving = shelf.keep(unsaved).then(() => {
      update({
        unsaved: current.current.unsaved.filter(
          (kept) => !unsaved.some(({ source, at }) => source === kept.source && at === kept.at),
        ),
      });
    });
    void noting(saving, {});
  }

  return {
    ...state,
    latest: () => current.current.source,
    keep,
    type: (source) => {
      const old = current.current.source;
      const { start, end } = narrowed(old, { start: 0, end: old.length, text: source });
      if (end - start >= Math.max(LARGE_LOSS, old.length / 2)) keep(old);
      // It is newer than any copy that was kept a moment ago.
      const at = Date.now() + 1;
      update({ source, at, isForgotten: false });
      void noting(shelf.saveTyping({ source, at }), { isOnDevice: true });
    },
    list: async () =>
      shelf.merged([...(await shelf.listAll().catch(() => [])), ...current.current.unsaved]),
    forget: (source) => {
      const isAll = source === undefined;
      update({
        unsaved: current.current.unsaved.filter((kept) => !isAll && kept.source !== source),
      });
      void noting(shelf.forget(source), {}, isAll);
      if (isAll || source === current.current.source) drop(isAll);
    },
  };
}
