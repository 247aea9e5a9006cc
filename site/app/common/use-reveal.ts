import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";

/**
 * Scrolls an element into view when it has news: on a phone it lies below the form, out of sight.
 * Someone who typed on while waiting for the news is left where they are.
 */
export function useReveal(news: unknown): RefObject<HTMLElement | null> {
  const element = useRef<HTMLElement>(null);
  const hasTypedOn = useRef(false);
  useEffect(() => {
    const top = element.current?.getBoundingClientRect().top ?? 0;
    const isOutOfSight = top < 0 || top > innerHeight * 0.7;
    if (news && isOutOfSight && !hasTypedOn.current) element.current?.scrollIntoView();
  }, [news]);
  useEffect(() => {
    const listening = new AbortController();
    const note = ({ type, ctrlKey, metaKey }: Partial<KeyboardEvent>): void => {
      if (type !== "keydown" || ctrlKey || metaKey) hasTypedOn.current = type === "beforeinput";
    };
    // All but the first are ways to ask for news.
    for (const type of ["beforeinput", "click", "submit", "keydown", "drop", "popstate"])
      addEventListener(type, note, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return element;
}
