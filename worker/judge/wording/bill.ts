import { counted } from "../../core/wording/english.ts";

const REAL = "That is a real plan, but";

/** What is said of a bill. */
export const billWords = {
  sum: (output: string, terms: string): string => `Your ${output} is ${terms}.`,
  nothing: (output: string): string => `Your ${output} has no state's hours in it.`,
  atLine: (term: string, line: number): string => `${term} (line ${line})`,
  rules: {
    tooFew: (states: number, k: number): string =>
      `It pays for ${states === 0 ? "no vote" : `only ${counted(states, "state")}`}, and ${counted(k, "vote")} must be won.`,
    tooMany: (states: number, k: number, hasRecruit: boolean): string =>
      `It pays for ${states} states, and only ${counted(k, "vote")} must be won.${hasRecruit ? " A state where you recruit gives its vote too." : ""}`,
    twiceOver: (state: number): string =>
      `That sum holds both the A and the B of state ${state}, though B includes the vote.`,
    again: (state: number, value: string, times: number): string =>
      `State ${state} is paid for ${times === 2 ? "twice" : `${times} times`}, as a ${value === "A" ? "plain vote" : "recruit"} each time.`,
    oddShare: (state: number, value: string): string =>
      `No team makes that of state ${state}'s ${value}: hours are divided by the number of speakers.`,
    recruitSpeed: (state: number, speakers: number, team: number): string =>
      `The recruit in state ${state} is won by ${counted(speakers, "speaker")}, when the team has ${team}.`,
    voteSpeed: (state: number, speakers: number, recruits: number): string =>
      `It shares state ${state} among ${speakers} speakers, but pays the B of ${recruits ? `only ${counted(recruits, "collaborator")}` : "no collaborator"}.`,
  },
  differences: {
    earlyVote: (state: number, speakers: number, team: number): string =>
      `${REAL} it wins state ${state}'s vote with ${counted(speakers, "speaker")}, before the team of ${team} is whole.`,
    order: (first: number, second: number): string =>
      `${REAL} it recruits in state ${first} before state ${second}, whose B is smaller.`,
    dearerVote: (dear: number, cheap: number): string =>
      `${REAL} it wins state ${dear}'s vote, and leaves the cheaper one of state ${cheap}.`,
    teamSize: (own: number, best: number): string =>
      `${REAL} it has ${counted(own, "collaborator")}, and the best has ${best}.`,
    traded: (own: number, best: number): string =>
      `${REAL} the best trades two roles: it recruits in state ${best}, and takes state ${own} as a plain vote.`,
    otherRecruit: (own: number, best: number): string =>
      `${REAL} it recruits in state ${own}, and the best in state ${best}.`,
  },
};
