import { useSyncExternalStore } from "preact/compat";
import { useState } from "preact/hooks";
import { useLatest } from "../../common/use-latest.ts";
import { counter } from "./counter.ts";
import * as device from "./shelf.ts";
import { writeTab } from "./start.ts";
import { type Start, type State, type Store, storeOf } from "./store.ts";
import { hasMissedWipe, wipeDevice, wipeTab } from "./wipe.ts";

export type Program = State & Store;

/** Firefox refuses it where cookies are blocked. */
function channelToOtherTabs(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel("programs");
  } catch {
    return undefined;
  }
}

function browserStore(start: Start, onForget: (isAll: boolean) => void): Store {
  const otherTabs = channelToOtherTabs();
  const tellOtherTabs = (isAll: boolean): void => otherTabs?.postMessage(isAll);
  const store = storeOf(start, {
    device,
    counter,
    writeTab,
    wipeTab,
    wipeDevice,
    tellOtherTabs,
    onForget,
  });
  otherTabs?.addEventListener("message", ({ data }) => store.catchUp(data));
  addEventListener("pageshow", ({ persisted }) => persisted && store.catchUp(hasMissedWipe()));
  return store;
}

/** The program in the editor, saved with every change. `onForget` must empty the editor. */
export function useProgram(start: Start, onForget: (isAll: boolean) => void): Program {
  const tell = useLatest(onForget);
  const [store] = useState(() => browserStore(start, tell));
  return { ...useSyncExternalStore(store.subscribe, store.state), ...store };
}
