import { nameOfFunction, type Syntax } from "../cpp/syntax/index.ts";
import { bottleneckOf } from "../explain/growth/bottleneck.ts";
import type { Region } from "../instrument/regions.ts";
import type { Specimen } from "../instrument/specimen.ts";
import type { Bottleneck, Finding } from "../report.ts";

/** All that a search for a bottleneck's line has to go on. */
export interface Scene extends Specimen {
  finding: Finding;
  seconds: number;
}

/** A bottleneck with its line. */
export const placed = (
  known: Bottleneck,
  culprit: Bottleneck["culprit"],
  line: number,
  where: string,
): Bottleneck =>
  bottleneckOf(known.kind, { ...known.sentences, where }, { ...known, culprit, line });

/** The name of a function, or of the variable that holds a lambda. */
export const nameOfRecursion = ({ node }: Region, { variables }: Syntax): string =>
  variables.find(({ value }) => value === node)?.name ?? nameOfFunction(node);
