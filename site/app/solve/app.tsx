import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { InputError } from "../../../worker/core/campaign/fault.ts";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import { fetchSolution, type Solved } from "./api.ts";
import { CampaignForm } from "./input/campaign-form.tsx";
import { readDraft, readText } from "./input/draft.ts";
import { useDraft } from "./input/use-draft.ts";
import { textInLink, useAddress } from "./link.ts";
import { ResultPane } from "./result/result-pane.tsx";
import { useRequest } from "./use-request.ts";

interface AppProps {
  example: string;
  /** What was typed before the script started, if anything. */
  typed?: string;
}

/** Ties the draft, the address bar and the result together. */
export function App({ example, typed }: AppProps): JSX.Element {
  const editor = useDraft(example, typed);
  const { draft } = editor;
  const reading = useMemo(() => readDraft(draft), [draft]);
  const request = useRequest();
  const [solved, setSolved] = useState<Solved>();
  const [linkFault, setLinkFault] = useState<string>();

  const showAddress = useAddress((search, isFirstView) => {
    request.cancel();
    setSolved(undefined);
    setLinkFault(undefined);
    try {
      const text = textInLink(search);
      // A reload keeps the edits made since the link was solved.
      const keepsDraft = isFirstView && (editor.isResumed || text === undefined);
      if (!keepsDraft) editor.load(text ?? example);
      if (text !== undefined) solve(text, "replaceState");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setLinkFault(error.message);
    }
  });

  function solve(text: string, move: "pushState" | "replaceState" = "pushState"): void {
    const { campaign } = readText(text);
    setLinkFault(undefined);
    request.cancel();
    if (!campaign) return;
    request.run(
      () => fetchSolution(campaign),
      (reply) => {
        setSolved(reply);
        showAddress(`?s=${reply.share}`, move);
      },
    );
  }

  const isStale = !reading.campaign || encodeToken(reading.campaign) !== solved?.share;
  return (
    <>
      <CampaignForm editor={editor} reading={reading} onSolve={solve} />
      <ResultPane solved={solved} isStale={isStale} request={request} linkFault={linkFault} />
    </>
  );
}
