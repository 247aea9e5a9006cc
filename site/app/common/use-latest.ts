import { useCallback, useRef } from "preact/hooks";

/** One unchanging function that calls the newest `callback`, for listeners and memoised parts. */
export function useLatest<Args extends unknown[]>(
  callback: (...args: Args) => void,
): (...args: Args) => void {
  const latest = useRef(callback);
  latest.current = callback;
  return useCallback((...args: Args) => latest.current(...args), []);
}
