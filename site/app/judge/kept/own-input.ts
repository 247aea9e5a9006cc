// The input that the visitor typed: each tab's own, and for a new tab the last one.
const KEY = "own-input-1";
const STORAGES = ["sessionStorage", "localStorage"] as const;

export function keptOwnInput(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepOwnInput(text: string | undefined): void {
  for (const name of STORAGES) {
    try {
      if (text === undefined) window[name].removeItem(KEY);
      else window[name].setItem(KEY, text);
    } catch {
      // Nothing is lost until a reload.
    }
  }
}
