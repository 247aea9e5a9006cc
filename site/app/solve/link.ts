import { useLayoutEffect, useRef } from "preact/hooks";
import { refuse } from "../../../worker/core/campaign/fault.ts";
import { TASK_LIMITS } from "../../../worker/core/campaign/limits.ts";
import { fieldsInLink, withoutTail } from "../../../worker/core/campaign/link.ts";
import { inputsAmong, readFields } from "../../../worker/core/campaign/reader/parse.ts";
import { write } from "../../../worker/core/campaign/write.ts";
import { useLatest } from "../common/use-latest.ts";
import { faultWords } from "../languages/current.ts";
import { readText } from "./input/draft.ts";

/** A token, or a name of ours, in a link that has lost its shape. */
const TRACE_OF_CAMPAIGN = /(?:^|\W|%3D)1(?=\d*[a-z])[\da-z]{13}|input.*\d|collaborators/i;

/** The campaign's text in a link's query, if it has one. Throws an `InputError` if it is damaged. */
export function textInLink(search: string): string | undefined {
  const inputs = inputsAmong(fieldsInLink(search));
  if (inputs.length === 0) {
    const isDamaged = TRACE_OF_CAMPAIGN.test(`${fieldsInLink(search)}${location.hash}`);
    return isDamaged ? refuse("damaged-token", faultWords.damagedLink) : undefined;
  }
  const [[name, text = ""], another] = inputs;
  if (name === "s" || another) return write(readFields(inputs, { limits: TASK_LIMITS }).campaign);
  // A link typed by hand has no line ends. One with a fault is shown, to be mended.
  const campaign = !text.trim().includes("\n") && readText(text).campaign;
  return campaign ? write(campaign) : text;
}

/** The count of collaborators that a link's query asks for, as it is written. */
export function teamInLink(search: string): string {
  return withoutTail(fieldsInLink(search).find(([name]) => name === "collaborators")?.[1] ?? "");
}

export function queryOf(share: string, team?: number): string {
  return team === undefined ? `?s=${share}` : `?s=${share}&collaborators=${team}`;
}

export type Move = "pushState" | "replaceState";

/** Reports the query at the start and after Back or Forward. Returns the way to set it. */
export function useAddress(
  onOpen: (search: string, isFirstView: boolean) => void,
): (search: string, move: Move) => void {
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
