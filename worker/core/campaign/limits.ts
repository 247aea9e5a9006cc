/** The most states, and the most hours in one state, that a campaign may have. */
export interface Limits {
  states: number;
  hours: number;
}

export const TASK_LIMITS: Limits = { states: 500, hours: 1_000 };
export const EXTENDED_LIMITS: Limits = { states: 20_000, hours: 1_000_000 };

/** How contest text writes B for a state that offers no collaborator. */
export const NO_COLLABORATOR = -1;

export interface LimitOptions {
  /** Lifts the task's limits to 20,000 states and 1,000,000 hours. */
  extended?: boolean;
}

export function limitsFor({ extended }: LimitOptions): Limits {
  return extended ? EXTENDED_LIMITS : TASK_LIMITS;
}
