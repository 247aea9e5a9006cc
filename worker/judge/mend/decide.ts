// What a changed program's runs mean for the search. Nothing here runs a program.
import type { Complaint } from "../cpp/messages/complaints.ts";
import type { SubtaskResult } from "../report.ts";
import type { Edit } from "./edit.ts";

export interface Proof {
  /** The subtasks, if it is a fix: it keeps all that the user's program had won, and wins more. */
  board?: SubtaskResult[];
  /** Whether no other small change can do better. */
  isFinal?: boolean;
  /** Whether a further edit may finish what this one began. */
  isProgress?: boolean;
}

/** What was seen of a program before an edit and after it. */
export interface Seen {
  edit: Pick<Edit, "isPointedAt" | "costsTime">;
  before: { wasBuilt: boolean; wasOnlySlow: boolean; hadDiagnostics: boolean };
  board?: SubtaskResult[];
  /** The first case that it fails now. */
  failure?: {
    /** Whether it met the limit of time or of memory; and whether it did there before the edit. */
    isHeavy: boolean;
    wasHeavy: boolean;
    /** Beside the failure that the edit was to mend. */
    isSame: boolean;
    isEasier: boolean;
  };
}

export function proofOf({ edit, before, board, failure }: Seen): Proof {
  if (!failure) return { board, isFinal: true };
  // The limit is the method's if the program met it before, or only a stale value spared it that.
  if (board && failure.isHeavy)
    return { board, isFinal: !!edit.costsTime || !before.wasBuilt || failure.wasHeavy };
  const hasEvidence = !!edit.isPointedAt && before.hadDiagnostics;
  const getsFurther = !failure.isSame && !failure.isEasier && !before.wasOnlySlow;
  return { board, isProgress: hasEvidence || !before.wasBuilt || getsFurther };
}

/** Whether an edit has mended the first error of a program that still does not compile. */
export function mendsError(
  { kind }: Pick<Edit, "kind">,
  before?: Complaint,
  after?: Complaint,
): boolean {
  return (
    kind === "character" ||
    Number(after?.places[0]?.line) > Number(before?.places[0]?.line) + 1 ||
    (kind === "name" && after?.terms[0] !== before?.terms[0])
  );
}
