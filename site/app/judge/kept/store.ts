// The program in the editor and the list of earlier ones. It knows nothing of the browser.
import type { Counter } from "./counter.ts";
import { type Kept, merged } from "./kept.ts";

/** The list is loaded anew only once typing pauses. */
const PAUSE_MS = 400;
const RETRY_MS = 3000;

/** What a tab knows by itself. */
export interface TabCopy extends Kept {
  /** Earlier programs that the device has not taken. */
  unsaved: Kept[];
}

export interface Start extends TabCopy {
  isOnDevice: boolean;
}

export interface State extends Start {
  isInTab: boolean;
  /** Whether the editor's text was forgotten, and Undo can still bring it back. */
  isForgotten?: boolean;
  /** Counts the changes to the list, from any tab. */
  revision: number;
}

export interface Surroundings {
  /** What all tabs share. Each call rejects if storage is full or refused. */
  device: {
    saveTyping: (typed: Kept) => Promise<void>;
    keep: (some: Kept[]) => Promise<void>;
    listAll: () => Promise<Kept[]>;
    forget: (at: number, source?: string) => Promise<void>;
    isForgotten: (kept: Kept) => Promise<boolean>;
  };
  counter: Counter;
  /** Tells whether it worked. */
  writeTab: (copy: TabCopy) => boolean;
  wipeTab: () => void;
  wipeDevice: () => void;
  tellOtherTabs: (isAllForgotten: boolean) => void;
  /** Must empty the editor. */
  onForget: (isAll: boolean) => void;
}

export interface Store {
  state: () => State;
  subscribe: (listener: () => void) => () => void;
  /** The editor's text. */
  latest: () => Kept;
  /** A text that `isReplacing` has the old one kept first. */
  type: (source: string, isReplacing: boolean) => void;
  /** Puts a program on the list of earlier ones; by default, the editor's. */
  keep: (kept?: Kept) => void;
  bringBack: (forgotten: Kept) => void;
  list: () => Promise<Kept[]>;
  /** Without a text, it forgets them all. */
  forget: (source?: string) => void;
  /** Takes in what another tab has done. */
  catchUp: (isAllForgotten: boolean) => Promise<void>;
}

export function storeOf(start: Start, around: Surroundings): Store {
  const { device, counter, writeTab } = around;
  const listeners = new Set<() => void>();
  let state: State = { ...start, isInTab: false, revision: 0 };
  let isTypingUnsaved = !start.isOnDevice;
  /** The text as it stood before the deletions that have come last. */
  let beforeDeleting: Kept | undefined;
  let [pause, retry]: (ReturnType<typeof setTimeout> | undefined)[] = [];

  function latest(): Kept {
    const { source, at, writtenAt } = state;
    return { source, at, ...(writtenAt && { firstAt: at, writtenAt }) };
  }

  function update(change: Partial<State>): void {
    state = { ...state, ...change };
    const { unsaved, isOnDevice } = state;
    // The editor's own text matters most, where the tab has no room for the rest.
    state.isInTab = writeTab({ ...latest(), unsaved }) || writeTab({ ...latest(), unsaved: [] });
    clearTimeout(retry);
    if (!isOnDevice) retry = setTimeout(save, RETRY_MS);
    for (const listener of listeners) listener();
  }

  function announce(isAll = false): void {
    update({ revision: state.revision + 1 });
    around.tellOtherTabs(isAll);
  }

  /** Stores what the device lacks. It counts as working only once it has taken all of that. */
  async function save(): Promise<void> {
    const { unsaved } = state;
    const typing = isTypingUnsaved && device.saveTyping(latest());
    isTypingUnsaved = false;
    try {
      await Promise.all([typing, unsaved[0] && device.keep(unsaved)]);
      const left = state.unsaved.filter((kept) => !unsaved.includes(kept));
      update({ unsaved: left, isOnDevice: !isTypingUnsaved });
    } catch {
      isTypingUnsaved = true;
      update({ isOnDevice: false });
    }
  }

  function keep(kept = latest()): void {
    if (!kept.source.trim()) return;
    update({ unsaved: merged([...state.unsaved, kept]) });
    void save().then(() => announce());
  }

  function type(source: string, isReplacing: boolean): void {
    beforeDeleting = source.length < state.source.length ? (beforeDeleting ?? latest()) : undefined;
    if (isReplacing) keep();
    else if (beforeDeleting && !source.trim()) keep(beforeDeleting);
    update({ source, at: counter.next(), writtenAt: Date.now(), isForgotten: false });
    isTypingUnsaved = true;
    void save();
    clearTimeout(pause);
    pause = setTimeout(announce, PAUSE_MS);
  }

  function emptyEditor(isAll: boolean): void {
    if (isAll) around.wipeTab();
    beforeDeleting = undefined;
    update({ source: "", ...(isAll && { unsaved: [] }) });
    around.onForget(isAll);
    update({ isForgotten: !isAll });
  }

  function forget(source?: string): void {
    const isAll = source === undefined;
    update({ unsaved: state.unsaved.filter((kept) => kept.source !== source) });
    if (isAll) around.wipeDevice();
    void device
      .forget(counter.next(), source)
      .catch(() => update({ isOnDevice: false }))
      .then(() => announce(isAll));
    if (isAll || source === state.source) emptyEditor(isAll);
  }

  async function catchUp(isAll: boolean): Promise<void> {
    if (isAll) emptyEditor(true);
    const own = latest();
    const isGone = await device.isForgotten(own).catch(() => false);
    update({ revision: state.revision + 1 });
    if (isGone && own.source && own.source === state.source) emptyEditor(false);
  }

  update({});
  return {
    state: () => state,
    subscribe: (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    bringBack: (forgotten) => {
      update({ isForgotten: false });
      const { at, writtenAt = at, firstAt = writtenAt } = forgotten;
      keep({ ...forgotten, at: counter.next(), firstAt, writtenAt });
    },
    list: async () => merged([...(await device.listAll().catch(() => [])), ...state.unsaved]),
    ...{ latest, type, keep, forget, catchUp },
  };
}
