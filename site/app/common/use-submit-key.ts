import { useEffect } from "preact/hooks";
import { useLatest } from "./use-latest.ts";

export const SUBMIT_KEYS = "Control+Enter Meta+Enter";

/** Calls `submit` on Ctrl+Enter or ⌘+Enter, wherever the focus is. */
export function useSubmitKey(submit: (event: Event) => void): void {
  const onKey = useLatest((event: KeyboardEvent) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit(event);
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [onKey]);
}
