/** All that bounds a search. */
export const BUDGETS = {
  seconds: 90,
  /** Edits listed in one round. */
  edits: 3000,
  /** Real compiles in the whole search, and in one round. */
  compiles: 12,
  compilesInRound: 7,
  /** Edits of the first round that no draft can hold and no evidence points at. Later rounds have one. */
  blindEdits: 3,
  /** Edits that show progress, from each of which another round starts. */
  leads: 2,
  /** Rounds on a program that runs, each of which needs a draft. */
  drafts: 3,
  slips: 2,
  compileErrors: 4,
  /** Turns of loops: for a program that fills its largest tables whatever the input, and at most. */
  idleSteps: 2e7,
  mostSteps: 1e9,
  /** What a case of 30 states may take, unless the program is exponential. */
  middlingSteps: 2e6,
  /** For all the edits that are run on one large case. */
  largeCaseSteps: 2e8,
};
