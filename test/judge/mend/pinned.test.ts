// A change to the edits or to the weaving shows here in full. `vitest -u` accepts it.
import { expect, test } from "vitest";
import { isSwitchable } from "../../../worker/judge/instrument/hosts.ts";
import { weave } from "../../../worker/judge/instrument/weave.ts";
import { hunksOf } from "../../../worker/judge/mend/hunks.ts";
import { listEdits } from "../../../worker/judge/mend/list.ts";
import { RIGHT_NAMES, rightProgram } from "../../corpus/slips.js";
import { programOf } from "../../support/syntax.ts";

const oneLine = (text) => text.replace(/\s+/g, " ").trim();

test.each(RIGHT_NAMES)("the edits of %s, and its woven code", async (name) => {
  const program = await programOf(rightProgram(name));
  const rows = (await listEdits(program))
    .map((edit) => {
      const hunks = hunksOf(program.text, edit.changes).map(
        ({ line, after }) => `${`${line}`.padStart(2)}: ${oneLine(after)}`,
      );
      return { edit, row: `${hunks.join(" | ")} [${edit.editor}, ${edit.grade}, ${edit.kind}]` };
    })
    .sort((x, y) => (x.row < y.row ? -1 : 1));
  await expect(rows.map(({ row }) => `${row}\n`).join("")).toMatchFileSnapshot(
    `pinned/${name}.edits`,
  );

  // Chosen by their text, so that one more edit does not change the whole sample.
  const sample = rows.filter(
    ({ edit, row }) => row.length % 16 === 0 && isSwitchable(edit, program),
  );
  const pieces = weave(program, new Map(sample.map(({ edit }, index) => [index + 1, edit])));
  await expect(pieces.map(({ text }) => text).join("\n")).toMatchFileSnapshot(
    `pinned/${name}.woven`,
  );
});
