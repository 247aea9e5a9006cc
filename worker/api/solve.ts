import { accepts } from "hono/accepts";
import type { Campaign } from "../core/campaign/schema.ts";
import { encodeToken } from "../core/campaign/share.ts";
import { numberOrText } from "../core/options.ts";
import { curveOf } from "../core/solver/curve.ts";
import { lineUp } from "../core/solver/lineup.ts";
import type { SolveReply } from "../core/solver/reply.ts";
import type { Solution } from "../core/solver/solution.ts";
import { solveValid } from "../core/solver/solve.ts";
import { solveForTeam } from "../core/solver/team.ts";
import { counted } from "../core/wording/english.ts";
import { cached } from "./cache.ts";
import type { ApiContext } from "./env.ts";
import { isBrowsing } from "./problem.ts";
import type { SolveRequest } from "./request.ts";

/** Answers a solve request, from the cache if it can. */
export async function replyWithSolution(
  c: ApiContext,
  { campaign, options }: SolveRequest,
): Promise<Response> {
  const { curve, collaborators, format = formatAccepted(c) } = options;
  const withCurve = curve !== "false" && format === "json";
  // A campaign has exactly one token, which makes it the spelling to hash.
  const share = encodeToken(campaign);
  const team = collaborators === undefined ? undefined : numberOrText(collaborators);
  const request = `solve ${share} curve=${withCurve}${team === undefined ? "" : ` team=${team}`}`;
  const { body, digest, isHit } = await cached(c, request, () =>
    solutionJson(campaign, share, withCurve, team),
  );

  const isForPerson = format === "text" && isBrowsing(c);
  const headers = {
    "Cache-Status": `election; ${isHit ? "hit" : "fwd=miss"}`,
    ETag: `"${digest.slice(0, 32)}-${isForPerson ? "words" : format}"`,
    Vary: "Accept",
  };
  return format === "text"
    ? c.text(answerText(JSON.parse(body), isForPerson), 200, headers)
    : c.body(body, 200, { ...headers, "Content-Type": "application/json" });
}

/** A person who was given a link may not know that it asks for one team's time. */
function answerText({ answer, team }: SolveReply, isForPerson: boolean): string {
  if (!isForPerson || !team || team.isBest) return `${answer}\n`;
  const own = `With ${counted(team.collaborators, "collaborator")}, as was asked: ${answer}`;
  return `${own}\nThe least time, with ${team.best.collaborators}: ${team.best.answer}\n`;
}

export function solutionJson(
  campaign: Campaign,
  share: string,
  withCurve: boolean,
  team?: unknown,
): string {
  const lineup = lineUp(campaign);
  const best = solveValid(campaign, lineup);
  const solution = team === undefined ? best : forTeam(solveForTeam(campaign, lineup, team), best);
  const curve = withCurve ? curveOf(lineup, best) : undefined;
  return JSON.stringify({ ...solution, input: campaign, share, curve } satisfies SolveReply);
}

/** Says first of all that this answer is one team's, so that nobody takes it for the least. */
function forTeam(
  solution: Solution,
  { hours, answer, collaborators, fraction }: Solution,
): Solution & Pick<SolveReply, "team"> {
  const team = {
    collaborators: solution.collaborators,
    isBest: solution.fraction === fraction,
    best: { hours, answer, collaborators },
  };
  return { team, ...solution };
}

function formatAccepted(c: ApiContext): "json" | "text" {
  const supports = ["application/json", "text/plain"];
  const type = accepts(c, { header: "Accept", supports, default: supports[0] });
  return type === "text/plain" ? "text" : "json";
}
