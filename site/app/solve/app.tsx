import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { InputError } from "../../../worker/core/campaign/fault.ts";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import { useLatest } from "../common/use-latest.ts";
import { fetchSolution, type Solved } from "./api.ts";
import { CampaignForm } from "./input/campaign-form.tsx";
import { readDraft, readText } from "./input/draft.ts";
import { useDraft } from "./input/use-draft.ts";
import { type Move, queryOf, teamInLink, textInLink, useAddress } from "./link.ts";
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
  /** False for the sample that the page opens on, which must not scroll the form away. */
  const [isAskedFor, setAskedFor] = useState(false);
  const [linkFault, setLinkFault] = useState<string>();
  /** The count of collaborators asked for, as typed; none for the best. */
  const [team, setTeam] = useState("");

  const showAddress = useAddress((search, isFirstView) => {
    request.cancel();
    setSolved(undefined);
    setLinkFault(undefined);
    try {
      const text = textInLink(search);
      // A reload keeps the edits made since the link was solved.
      const keepsDraft = isFirstView && (editor.isResumed || text === undefined);
      if (!keepsDraft) editor.load(text ?? example);
      if (text !== undefined) solve(text, "replaceState", teamInLink(search));
      else solve(keepsDraft ? draft.text : example, "stay");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setLinkFault(error.message);
    }
  });

  function solve(text: string, move: Move | "stay" = "pushState", asked = ""): void {
    const { campaign } = readText(text);
    setLinkFault(undefined);
    request.cancel();
    if (!campaign) return;
    setAskedFor(move !== "stay");
    request.run(
      () => fetchSolution(campaign),
      (reply) => {
        setSolved(reply);
        setTeam(asked);
        if (move !== "stay") showAddress(queryOf(reply.share, asked), move);
      },
    );
  }

  const chooseTeam = useLatest((count: string) => {
    setTeam(count);
    if (solved) showAddress(queryOf(solved.share, count), "replaceState");
  });

  const isStale = !reading.campaign || encodeToken(reading.campaign) !== solved?.share;
  return (
    <>
      <CampaignForm editor={editor} reading={reading} onSolve={solve} />
      <ResultPane {...{ solved, isStale, isAskedFor, request, linkFault, team, chooseTeam }} />
    </>
  );
}
