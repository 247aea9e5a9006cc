import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { InputError } from "../../../worker/core/campaign/fault.ts";
import type { Campaign } from "../../../worker/core/campaign/schema.ts";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import { useLatest } from "../common/use-latest.ts";
import { fetchSolution, type Solved } from "./api.ts";
import { CampaignForm } from "./input/campaign-form.tsx";
import { readDraft, readText } from "./input/draft.ts";
import { focusFault } from "./input/fault-list.tsx";
import { useDraft } from "./input/use-draft.ts";
import { type Move, queryOf, teamInLink, textInLink, useAddress } from "./link.ts";
import { ResultPane } from "./result/result-pane.tsx";
import { useRequest } from "./use-request.ts";
import { countIn } from "./use-team.ts";

interface AppProps {
  example: string;
  /** What was typed before the script started, if anything. */
  typed?: string;
}

function shareOf(text: string): string | undefined {
  const { campaign } = readText(text);
  return campaign && encodeToken(campaign);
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
  const lastAsked = useRef<{ share: string; move: Move | "stay"; team: string }>(undefined);
  const share = useMemo(() => reading.campaign && encodeToken(reading.campaign), [reading]);
  const isStale = !share || share !== solved?.share;

  const showAddress = useAddress((search, isFirstView) => {
    request.cancel();
    setSolved(undefined);
    setLinkFault(undefined);
    // Neither a reload nor a late script takes away what is being typed.
    const isTyping = isFirstView && (editor.isResumed || typed !== undefined);
    try {
      const text = textInLink(search);
      const keepsDraft = isTyping || (isFirstView && text === undefined);
      if (!keepsDraft) editor.load(text ?? example);
      // The link's result does not draw the eye from an edit of it.
      const isEdited = keepsDraft && text !== undefined && share !== shareOf(text);
      if (text !== undefined) solve(text, isEdited ? "stay" : "replaceState", teamInLink(search));
      else solve(keepsDraft ? draft.text : example, "stay");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Whatever else stood in the box could pass for the link's campaign.
      if (!isTyping) editor.load("");
      setLinkFault(error.message);
    }
  });

  function solve(
    text: string,
    move: Move | "stay" = "pushState",
    asked = "",
    then?: (reply: Solved) => void,
  ): void {
    const { campaign } = readText(text);
    setLinkFault(undefined);
    request.cancel();
    if (!campaign) return;
    setAskedFor(move !== "stay");
    lastAsked.current = { share: encodeToken(campaign), move, team: asked };
    request.run(
      () => fetchSolution(campaign),
      (reply) => {
        setSolved(reply);
        setTeam(asked);
        if (move !== "stay") showAddress(queryOf(reply.share, countIn(asked, reply)), move);
        then?.(reply);
      },
    );
  }

  // Beside a failure, an earlier campaign's numbers could pass for this one's.
  useLayoutEffect(() => {
    if (request.failure && isStale) setSolved(undefined);
  }, [request.failure]);

  /** The campaign that a button is to act on, whose result then follows. If it is faulty, the focus goes there. */
  function onScreen(): Campaign | undefined {
    if (!reading.campaign) focusFault(reading.faults[0]);
    else if (isStale) solve(draft.text);
    return reading.campaign;
  }

  const withResult = useLatest((act: (result: Solved) => void) => {
    if (!reading.campaign) focusFault(reading.faults[0]);
    else if (solved && !isStale) act(solved);
    else solve(draft.text, "pushState", "", act);
  });

  function retry(): void {
    const last = lastAsked.current;
    if (!reading.campaign) focusFault(reading.faults[0]);
    else if (last && last.share === share) solve(draft.text, last.move, last.team);
    else solve(draft.text);
  }

  const chooseTeam = useLatest((typed: string) => {
    setTeam(typed);
    if (isStale && reading.campaign) solve(draft.text, "pushState", typed);
    else if (solved) showAddress(queryOf(solved.share, countIn(typed, solved)), "replaceState");
  });

  const isSolving = isAskedFor && !!request.isLoading;
  return (
    <>
      <CampaignForm editor={editor} reading={reading} isSolving={isSolving} onSolve={solve} />
      <ResultPane
        {...{ solved, isAskedFor, request, retry, linkFault, team, chooseTeam }}
        screen={{ share, campaign: onScreen, withResult }}
      />
    </>
  );
}
