import type { Splice } from "../cpp/text.ts";

export interface Change extends Splice {
  /** Whether it is a new statement among others. */
  isStatement?: boolean;
  /** What does the same in a draft, where the change itself would be hard to switch. */
  standIn?: Change;
}

/** Changes that a draft holds behind a number, and makes only in a run that is given that number. */
export interface Switch {
  changes: Change[];
  /** Whether what it writes has the type of what it replaces, and binds as tightly. */
  keepsType?: boolean;
  /** The standard headers that it needs. */
  headers?: string[];
}
