// What the editor starts with: the tab's own copy, or else the newest program on the device.
import { recall, remember } from "../../common/session.ts";
import { isForgotten, type Kept, keep, merged, newest } from "./shelf.ts";
import { hasMissedWipe, TAB_KEYS, wipeTab } from "./wipe.ts";

/** Where 1.2.0 and 1.3.0 kept a program and up to two that it had replaced. */
const OLD_DEVICE_KEY = "program";
/** Storage that takes longer to open is not waited for. */
const PATIENCE_MS = 3000;

/** What a tab knows by itself. */
export interface TabCopy extends Kept {
  /** Earlier programs that the device has not taken. */
  unsaved: Kept[];
}

/** Whether it worked. */
export function writeTab(copy: TabCopy): boolean {
  remember(TAB_KEYS.program, copy);
  return recall<TabCopy>(TAB_KEYS.program)?.source === copy.source;
}

/** Storage can hold anything. Older versions have `shelved` and `displaced`, and no times. */
function copyIn(value: unknown): TabCopy | undefined {
  const { source, shelved, displaced, at, unsaved } = Object(value);
  const keptOf = (text: unknown, age: number): Kept[] =>
    typeof text === "string"
      ? [{ source: text.replace(/\r\n?/g, "\n"), at: Number(at) || Date.now() - age }]
      : [];
  const earlier = [
    ...keptOf(displaced, 2),
    ...keptOf(shelved, 1),
    ...(Array.isArray(unsaved) ? unsaved : []),
  ];
  const [own = { source: "", at: 0 }] = keptOf(source, 0);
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

export interface Start extends TabCopy {
  isOnDevice: boolean;
}

export async function startingProgram(): Promise<Start> {
  if (hasMissedWipe()) wipeTab();
  const [old, tab] = [oldDeviceCopy(), copyIn(recall(TAB_KEYS.program))];
  const known = [old, tab].flatMap((copy) =>
    copy ? [...copy.unsaved, { source: copy.source, at: copy.at }] : [],
  );
  async function fromDevice(): Promise<Start> {
    const isGone = await Promise.all(known.map(isForgotten));
    const living = known.filter((_, index) => !isGone[index]);
    await keep(living, { withTyping: true });
    if (old) localStorage.removeItem(OLD_DEVICE_KEY);
    const own = tab ? living.find(({ source }) => source === tab.source) : await newest();
    return { source: own?.source ?? "", at: own?.at ?? 0, unsaved: [], isOnDevice: true };
  }
  const { source, at } = tab ?? old ?? { source: "", at: 0 };
  const alone = {
    source,
    at,
    unsaved: merged(known).filter((kept) => kept.source),
    isOnDevice: false,
  };
  const late = new Promise<Start>((give) => setTimeout(give, PATIENCE_MS, alone));
  return Promise.race([fromDevice().catch(() => alone), late]);
}
