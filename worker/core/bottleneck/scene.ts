import { bottleneckOf } from "../judge/growth/bottleneck.ts";
import type { Bottleneck, Finding } from "../judge/report.ts";
import type { CompiledBuild } from "../probe/draft.ts";
import type { Region } from "../probe/regions.ts";
import { nameOfFunction, type Syntax } from "../source/syntax/index.ts";

/** All that a search for a bottleneck's line has to go on. */
export interface Scene {
  build: CompiledBuild;
  syntax: Syntax;
  finding: Finding;
  /** As far as it could be told from outside. A crash has none. */
  known: Bottleneck | null;
  seconds: number;
  megabytes: number;
  signal?: AbortSignal;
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
