// The input that the visitor typed: each tab's own, and for a new tab the last one.
import { TAB_KEYS } from "./wipe.ts";

const KEY = TAB_KEYS.input;
const STORAGES = ["sessionStorage", "localStorage"] as const;

export function keptOwnInput(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepOwnInput(text: string): void {
  for (const name of STORAGES) {
    try {
      window[name].setItem(KEY, text);
    } catch {
      // Nothing is lost until a reload.
    }
  }
}
