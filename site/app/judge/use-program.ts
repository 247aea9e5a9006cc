import { useEffect, useRef, useState } from "preact/hooks";
import {
  DEVICE_KEY,
  type Draft,
  readDevice,
  readTab,
  type Stored,
  writeDevice,
  writeTab,
} from "./store.ts";

interface Kept extends Stored {
  /** Where the last change could be saved. */
  isOnDevice: boolean;
  isInTab: boolean;
  isForgotten?: boolean;
}

export interface Program extends Kept {
  /** The newest text, which may be ahead of what is rendered. */
  latest: () => Kept;
  save: (change: Partial<Stored>) => void;
  forget: () => void;
}

/** The first of the stored programs that is not the one in hand. */
const otherThan = ({ source }: Draft, stored?: Stored): string | undefined =>
  [stored?.source, stored?.displaced].find((text) => text && text !== source);

function opened(): Kept {
  const [own, stored] = [readTab(), readDevice()];
  const draft = own ?? stored ?? { source: "" };
  const program = { ...draft, displaced: otherThan(draft, stored) };
  // A program that only its tab has kept so far moves to the device.
  const isNew = own && ![stored?.source, stored?.displaced].includes(own.source);
  return { ...program, isOnDevice: !isNew || writeDevice(program), isInTab: writeTab(draft) };
}

/** The program in the editor, saved with every change. No tab's is saved over without a word. */
export function useProgram(): Program {
  const [kept, setKept] = useState(opened);
  const current = useRef(kept);
  const lastSeen = useRef(readDevice()?.source);
  const update = (change: Partial<Kept>): void => {
    current.current = { ...current.current, ...change };
    setKept(current.current);
  };

  const catchUp = (): void => {
    const stored = readDevice();
    if (stored?.source === lastSeen.current) return;
    lastSeen.current = stored?.source;
    update({ displaced: otherThan(current.current, stored) });
    // Another tab was told to forget it.
    if (!stored) writeTab({ source: "" });
  };
  useEffect(() => {
    const onStorage = ({ key }: StorageEvent): void => void (key === DEVICE_KEY && catchUp());
    addEventListener("storage", onStorage);
    return () => removeEventListener("storage", onStorage);
  }, []);

  return {
    ...kept,
    latest: () => current.current,
    save: (change) => {
      catchUp();
      const { source, shelved, displaced } = { ...current.current, ...change };
      const stored = { source, shelved, displaced: displaced === source ? undefined : displaced };
      const isOnDevice = writeDevice(stored);
      lastSeen.current = readDevice()?.source;
      update({ ...stored, isOnDevice, isInTab: writeTab(stored), isForgotten: false });
    },
    forget: () => {
      const blank = { source: "", shelved: undefined, displaced: undefined };
      writeDevice();
      writeTab(blank);
      lastSeen.current = undefined;
      update({ ...blank, isOnDevice: true, isForgotten: true });
    },
  };
}
