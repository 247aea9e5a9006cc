import { useEffect } from "preact/hooks";
import { useLatest } from "./use-latest.ts";

export const SUBMIT_KEYS = "Control+Enter Meta+Enter";

/** On Ctrl+Enter or ⌘+Enter, a text box submits its own form. Anywhere else, `submit` is called. */
export function useSubmitKey(submit: (event: Event) => void): void {
  const onKey = useLatest((event: KeyboardEvent) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    const form = (event.target as Element).closest<HTMLInputElement>("input, textarea")?.form;
    if (!form) return submit(event);
    event.preventDefault();
    form.requestSubmit();
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [onKey]);
}
