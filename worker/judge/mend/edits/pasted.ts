import { pastingsIn } from "../../cpp/pasted.ts";
import { holds } from "../../cpp/syntax/index.ts";
import { diagnosed, type Editor, pointed } from "../edit.ts";

/** Takes out what was pasted with the code. */
export const pasted: Editor = {
  *propose(_, program) {
    const all = diagnosed(program, "pasted")[0] ? pastingsIn(program.whole) : [];
    const splices = all.flatMap((pasting) => pasting.splices);
    const fences = all.find(({ kind }) => kind === "fence")?.splices ?? [];
    yield pointed(
      "pasted",
      ...splices.filter(
        (one) => fences.includes(one) || !fences.some((fence) => holds(fence, one)),
      ),
    );
  },
};
