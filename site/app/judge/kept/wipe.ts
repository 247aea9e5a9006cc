// "Forget all" must also reach the tabs that are on another page, or asleep in the back/forward cache.
import { recall, remember } from "../../common/session.ts";
import { counter } from "./counter.ts";

/** All that a tab keeps of a visitor's work. The typed input has a copy on the device too. */
export const TAB_KEYS = { program: "program-1", input: "own-input-1", failure: "failing-input-1" };
/** On the device, the counter's number for the last wipe. In a tab, the last that it knows of. */
const WIPE_KEY = "wiped-1";

function quietly<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    // Storage that is refused holds nothing to forget.
    return undefined;
  }
}

const lastWipe = (): string => quietly(() => localStorage.getItem(WIPE_KEY)) ?? "";

/** A page in the back/forward cache knows less than its tab may. */
let known = recall<string>(WIPE_KEY) ?? lastWipe();
remember(WIPE_KEY, known);

export const hasMissedWipe = (): boolean => known !== lastWipe();

export function wipeTab(): void {
  for (const key of Object.values(TAB_KEYS)) quietly(() => sessionStorage.removeItem(key));
  known = lastWipe();
  remember(WIPE_KEY, known);
}

export function wipeDevice(): void {
  quietly(() => localStorage.removeItem(TAB_KEYS.input));
  quietly(() => localStorage.setItem(WIPE_KEY, `${counter.next()}`));
}
