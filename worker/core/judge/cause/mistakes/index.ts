import { countedTwice } from "./counted-twice.ts";
import { DIGITS } from "./digits.ts";
import { greedy } from "./greedy.ts";
import { memset, smallInfinity, unfilledTable } from "./infinity.ts";
import { integerDivision } from "./integer-division.ts";
import { minusOne, smallStandIn } from "./minus-one.ts";
import type { Mistake } from "./model.ts";
import { OTHER_TASKS } from "./other-task.ts";
import { sortKey } from "./sort-key.ts";
import { teamSize } from "./team-size.ts";

export const MISTAKES: Mistake[] = [
  greedy,
  sortKey,
  ...OTHER_TASKS,
  countedTwice,
  teamSize,
  minusOne,
  smallStandIn,
  smallInfinity,
  unfilledTable,
  memset,
  integerDivision,
  ...DIGITS,
];
