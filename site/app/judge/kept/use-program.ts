import { useEffect, useRef, useState } from "preact/hooks";
import { useLatest } from "../../common/use-latest.ts";
import * as shelf from "./shelf.ts";
import { type Start, writeTab } from "./start.ts";
import { hasMissedWipe, wipeDevice, wipeTab } from "./wipe.ts";

/** The list is loaded anew only once typing pauses. */
const PAUSE_MS = 400;
const RETRY_MS = 3000;

/** Tells the other tabs of a change, and of whether all was forgotten. Firefox refuses it where cookies are blocked. */
const otherTabs = ((): BroadcastChannel | undefined => {
  try {
    return new BroadcastChannel("programs");
  } catch {
    return undefined;
  }
})();

interface State extends Start {
  isInTab: boolean;
  /** Whether Undo can still bring back what was forgotten. */
  isForgotten?: boolean;
  /** Counts the changes to the list, from any tab. */
  revision: number;
}

export interface Program extends State {
  /** The newest text, which may be ahead of what is rendered. */
  latest: () => shelf.Kept;
  /** A text that `isReplacing` has the old one kept first. */
  type: (source: string, isReplacing: boolean) => void;
  /** Puts a program on the list of earlier ones; by default, the editor's. */
  keep: (kept?: shelf.Kept) => void;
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
  const latest = (): shelf.Kept => ({ source: current.current.source, at: current.current.at });
  function update(change: Partial<State>): void {
    const { source, at, unsaved } = { ...current.current, ...change };
    // The editor's own text matters most, where the tab has no room for the rest.
    const isInTab = writeTab({ source, at, unsaved }) || writeTab({ source, at, unsaved: [] });
    current.current = { ...current.current, ...change, isInTab };
    setState(current.current);
  }
  const changed = (): void => update({ revision: current.current.revision + 1 });
  function announce(isAll = false): void {
    changed();
    otherTabs?.postMessage(isAll);
  }

  /** Stores what the device lacks. It counts as working only once it has taken all of that. */
  const isTypingUnsaved = useRef(!start.isOnDevice);
  async function save(): Promise<void> {
    const { unsaved } = current.current;
    const typing = isTypingUnsaved.current && shelf.saveTyping(latest());
    isTypingUnsaved.current = false;
    try {
      await Promise.all([typing, unsaved[0] && shelf.keep(unsaved)]);
      const left = current.current.unsaved.filter((kept) => !unsaved.includes(kept));
      update({ unsaved: left, isOnDevice: !isTypingUnsaved.current });
    } catch {
      isTypingUnsaved.current = true;
      update({ isOnDevice: false });
    }
  }
  useEffect(() => {
    const timer = state.isOnDevice ? undefined : setInterval(save, RETRY_MS);
    return () => clearInterval(timer);
  }, [state.isOnDevice]);

  const drop = useLatest((isAll: boolean) => {
    if (isAll) wipeTab();
    update({ source: "", ...(isAll && { unsaved: [] }) });
    onForget(isAll);
    update({ isForgotten: !isAll });
  });
  useEffect(() => {
    const catchUp = async (isAll: boolean): Promise<void> => {
      if (isAll) drop(true);
      const own = latest();
      const isGone = await shelf.isForgotten(own).catch(() => false);
      changed();
      if (isGone && own.source && own.source === latest().source) drop(false);
    };
    otherTabs?.addEventListener("message", ({ data }) => catchUp(data));
    addEventListener("pageshow", ({ persisted }) => persisted && catchUp(hasMissedWipe()));
  }, []);

  function keep(kept = latest()): void {
    if (!kept.source.trim()) return;
    update({ unsaved: shelf.merged([...current.current.unsaved, kept]) });
    void save().then(() => announce());
  }

  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  return {
    ...state,
    latest,
    keep,
    type: (source, isReplacing) => {
      if (isReplacing) keep();
      // It is newer than any copy that was kept a moment ago, and than any wish to forget it.
      update({ source, at: Math.max(Date.now(), current.current.at) + 1, isForgotten: false });
      isTypingUnsaved.current = true;
      void save();
      clearTimeout(pause.current);
      pause.current = setTimeout(announce, PAUSE_MS);
    },
    list: async () => {
      const stored = await shelf.listAll().catch(() => []);
      return shelf.merged([...stored, ...current.current.unsaved]);
    },
    forget: (source) => {
      const isAll = source === undefined;
      update({ unsaved: current.current.unsaved.filter((kept) => kept.source !== source) });
      if (isAll) wipeDevice();
      void shelf
        .forget(source)
        .catch(() => update({ isOnDevice: false }))
        .then(() => announce(isAll));
      if (isAll || source === current.current.source) drop(isAll);
    },
  };
}
