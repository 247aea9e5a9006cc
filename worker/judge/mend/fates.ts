import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import type { Edit } from "./edit.ts";

export type Fate = "unlisted" | "untried" | "uncompiled" | "refuted" | "withheld" | "lead" | "fix";

/** Tells what became of an edit, and why. A later word on the same edit replaces an earlier one. */
export type Ledger = (edit: Edit, fate: Fate, reason: string) => void;

export const describeCase = ({ k, states }: Campaign): string =>
  states.length > 4
    ? `a case of ${states.length} states`
    : `the case ${write({ k, states }).trim().replaceAll("\n", " / ")}`;
