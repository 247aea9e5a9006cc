import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** Scrolls an element into view when it has news: on a phone it lies below the form, out of sight. */
export function useReveal(news: unknown): RefObject<HTMLElement | null> {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    const top = element.current?.getBoundingClientRect().top ?? 0;
    if (news && (top < 0 || top > innerHeight * 0.7)) element.current?.scrollIntoView();
  }, [news]);
  return element;
}
