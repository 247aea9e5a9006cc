// What the editor starts with: the tab's own copy, or else the newest program on the device.
import { recall, remember } from "../../common/session.ts";
import { counter } from "./counter.ts";
import { type Kept, merged } from "./kept.ts";
import { isForgotten, keep, lastCount, newest } from "./shelf.ts";
import type { Start, TabCopy } from "./store.ts";
import { hasMissedWipe, TAB_KEYS, wipeTab } from "./wipe.ts";

/** Where 1.2.0 and 1.3.0 kept a program and up to two that it had replaced. */
const OLD_DEVICE_KEY = "program";
/** Storage that takes longer to open is not waited for. */
const PATIENCE_MS = 3000;

/** Whether it worked. */
export function writeTab(copy: TabCopy): boolean {
  remember(TAB_KEYS.program, copy);
  return recall<TabCopy>(TAB_KEYS.program)?.source === copy.source;
}

/** Storage can hold anything. Older versions have `shelved` and `displaced`, and no times. */
function copyIn(value: unknown): TabCopy | undefined {
  const { source, shelved, displaced, at, firstAt, writtenAt, unsaved } = Object(value);
  counter.see(Number(at) || 0);
  const keptOf = (text: unknown): Kept[] =>
    typeof text === "string"
      ? [
          {
            source: text.replace(/\r\n?/g, "\n"),
            at: Number(at) || counter.next(),
            firstAt,
            writtenAt,
          },
        ]
      : [];
  const earlier = [
    ...keptOf(displaced),
    ...keptOf(shelved),
    ...(Array.isArray(unsaved) ? unsaved : []),
  ];
  const [own = { source: "", at: 0 }] = keptOf(source);
  return typeof source === "string" || earlier[0]
    ? { ...own, unsaved: earlier.filter((kept) => kept?.source) }
    : undefined;
}

function oldDeviceCopy(): TabCopy | undefined {
  try {
    return copyIn(JSON.parse(localStorage.getItem(OLD_DEVICE_KEY) ?? ""));
  } catch {
    return undefined;
  }
}

export async function startingProgram(): Promise<Start> {
  if (hasMissedWipe()) wipeTab();
  const [old, tab] = [oldDeviceCopy(), copyIn(recall(TAB_KEYS.program))];
  const copies = [old, tab].filter((copy) => copy !== undefined);
  const known = copies.flatMap(({ unsaved, ...own }) => [...unsaved, own]);
  async function fromDevice(): Promise<Start> {
    counter.see(await lastCount());
    const isGone = await Promise.all(known.map(isForgotten));
    const living = known.filter((_, index) => !isGone[index]);
    await keep(living, { withTyping: true });
    if (old) localStorage.removeItem(OLD_DEVICE_KEY);
    const own = tab ? living.find(({ source }) => source === tab.source) : await newest();
    return { source: own?.source ?? "", at: own?.at ?? 0, unsaved: [], isOnDevice: true };
  }
  const alone = {
    ...(tab ?? old ?? { source: "", at: 0 }),
    unsaved: merged(known).filter((kept) => kept.source),
    isOnDevice: false,
  };
  const late = new Promise<Start>((give) => setTimeout(give, PATIENCE_MS, alone));
  return Promise.race([fromDevice().catch(() => alone), late]);
}
