// The first stage: every edit that may mend a program.

import { BUDGETS } from "../budget.ts";
import { explainsError } from "../cpp/diagnostics/diagnose.ts";
import { lacksIn } from "../cpp/headers/lacking.ts";
import { errorsIn } from "../cpp/messages/complaints.ts";
import { holds, is, nameOfFunction } from "../cpp/syntax/index.ts";
import { narrowed } from "../cpp/text.ts";
import type { Specimen } from "../instrument/specimen.ts";
import type { Report } from "../report.ts";
import { makesTermsCancel } from "./cancels.ts";
import { type Edit, type Editor, GRADES, type Program } from "./edit.ts";
import * as EDITORS from "./edits/index.ts";
import type { Ledger } from "./fates.ts";

const HELPER = /^(?:c\w*m(?:in|ax)|read|write|print|in|out|m(?:in|ax))$/i;

export function programIn({ build, syntax }: Specimen, report: Report): Program {
  const [firstError] =
    build.run || explainsError(report.diagnostics)
      ? []
      : errorsIn(build.messages, build.source.text);
  return { ...syntax, ...report, whole: build.source.text, firstError };
}

export function* proposalsOf(name: string, editor: Editor, program: Program): Generator<Edit> {
  const { at, propose, ...traits } = editor;
  for (const node of at ? program.sites.filter((node) => is(node, ...at)) : [program.root])
    for (const proposal of propose(node, program)) yield { editor: name, ...traits, ...proposal };
}

/** Those with evidence first, then by their grade, and the smaller change first. */
export async function listEdits(
  program: Program,
  pause: () => Promise<void> = async () => {},
  note: Ledger = () => {},
): Promise<Edit[]> {
  const text = program.whole;
  const lackOf = lacksIn(text);
  const helpers = program.functions.filter(
    (node) =>
      is(node.parent, "template_declaration") || HELPER.test(program.plainly(nameOfFunction(node))),
  );
  const proposed: Edit[] = [];
  for (const [name, editor] of Object.entries<Editor>(EDITORS)) {
    for (const edit of proposalsOf(name, editor, program)) {
      proposed.push(edit);
      await pause();
    }
  }
  const listed = proposed
    .filter(({ changes }) => changes.length > 0)
    .map((edit) => {
      const least = edit.changes
        .map((change) => narrowed(text, change))
        .sort((x, y) => x.start - y.start || x.end - y.end);
      // A template has been through many contests, so the solution's own lines come first.
      const isInTemplate =
        !edit.revivesCode && helpers.some((helper) => holds(helper, edit.changes[0]));
      const grade = isInTemplate
        ? (GRADES[GRADES.indexOf(edit.grade) + 2] ?? "remote")
        : edit.grade;
      const named = edit.changes.flatMap(
        (change) => change.text.match(/(?<![.\w])\w+(?=[(<])/g) ?? [],
      );
      const headers = [
        ...new Set(
          named
            .filter((name) => !text.includes(name))
            .flatMap((name) => lackOf(name)?.header ?? []),
        ),
      ];
      const size = least.reduce((sum, { start, end, text }) => sum + end - start + text.length, 0);
      return {
        edit: { ...edit, grade, headers },
        least,
        size,
        rank: edit.isPointedAt ? -1 : GRADES.indexOf(grade),
      };
    })
    // An editor gives the edits that it has evidence for in its own order.
    .sort((x, y) => x.rank - y.rank || (x.rank < 0 ? 0 : x.size - y.size));

  const seen = new Map<string, Edit>();
  return listed.flatMap(({ edit, least, size }) => {
    const key = JSON.stringify(least);
    const reason =
      (size === 0 && "it changes nothing") ||
      (least.some(({ start }, index) => least[index - 1]?.end > start) && "its changes overlap") ||
      (makesTermsCancel(program, edit.changes) && "it makes two terms cancel") ||
      (seen.has(key) && `${seen.get(key)?.editor} has it too`) ||
      (seen.size >= BUDGETS.edits && "the list is full");
    note(edit, reason ? "unlisted" : "untried", reason || "the search ended first");
    if (!reason) seen.set(key, edit);
    return reason ? [] : [edit];
  });
}
