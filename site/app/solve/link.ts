import { useLayoutEffect, useRef } from "preact/hooks";
import { decodeToken } from "../../../worker/core/campaign/share.ts";
import { write } from "../../../worker/core/campaign/write.ts";
import { useLatest } from "../common/use-latest.ts";

/** The campaign's text in a link's query, if it has one. Throws an `InputError` if it is damaged. */
export function textInLink(search: string): string | undefined {
  const query = new URLSearchParams(search);
  const token = query.get("s");
  return token === null ? (query.get("input") ?? undefined) : write(decodeToken(token));
}

/** Reports the query at the start and after Back or Forward. Returns the way to set it. */
export function useAddress(
  onOpen: (search: string, isFirstView: boolean) => void,
): (search: string, move: "pushState" | "replaceState") => void {
  const open = useLatest(onOpen);
  const shown = useRef(location.search);

  useLayoutEffect(() => {
    const onMove = (): void => {
      // A jump to an anchor is a move too.
      if (shown.current === location.search) return;
      shown.current = location.search;
      open(location.search, false);
    };
    open(location.search, true);
    addEventListener("popstate", onMove);
    return () => removeEventListener("popstate", onMove);
  }, [open]);

  return (search, move) => {
    shown.current = search;
    if (search !== location.search) history[move](null, "", search);
  };
}
