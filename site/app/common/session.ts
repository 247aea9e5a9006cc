// What the tab remembers. Storage may be full or switched off, and the pages work without it.
import { useState } from "preact/hooks";

export function remember(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    // Nothing is lost until a reload.
  }
}

export function recall<T>(key: string): T | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "");
  } catch {
    return undefined;
  }
}

/** Text that outlives a reload. */
export function useRemembered(key: string): [string, (text: string) => void] {
  const [text, setText] = useState(() => recall<string>(key) ?? "");
  return [
    text,
    (next) => {
      setText(next);
      remember(key, next);
    },
  ];
}
