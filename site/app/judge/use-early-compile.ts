import { useEffect, useRef, useState } from "preact/hooks";
import type { Report } from "../../../worker/judge/index.ts";
import { ask } from "./engine/client.ts";
import { obstacleTo } from "./problem.ts";

const PAUSE_MS = 700;

export interface EarlyCompile {
  text: string;
  /** Of a program that does not compile. */
  report?: Report;
}

/**
 * Compiles the text when typing pauses, so that errors show at once and the build is there for
 * "Judge". One compile goes on at a time, and the next takes whatever the text is by then.
 */
export function useEarlyCompile(text: string, isEngineBusy: boolean): EarlyCompile | undefined {
  const [done, setDone] = useState<EarlyCompile>();
  const [isHidden, setHidden] = useState(document.hidden);
  const running = useRef<{ text: string; stop: AbortController }>(undefined);
  useEffect(() => {
    const look = (): void => setHidden(document.hidden);
    document.addEventListener("visibilitychange", look);
    return () => document.removeEventListener("visibilitychange", look);
  }, []);

  async function compile(): Promise<void> {
    const stop = new AbortController();
    running.current = { text, stop };
    // If this fails, judging tries again and says why.
    const report = await ask("check", text, stop.signal).catch(() => undefined);
    running.current = undefined;
    setDone({ text, report });
  }
  useEffect(() => {
    // An endless compile of an older text must not hold the judging up.
    if (isEngineBusy && running.current?.text !== text) running.current?.stop.abort();
    if (isEngineBusy || isHidden || running.current || done?.text === text) return undefined;
    const timer = setTimeout(() => obstacleTo(text) || compile(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, isEngineBusy, isHidden, done]);
  return done?.text === text ? done : undefined;
}
