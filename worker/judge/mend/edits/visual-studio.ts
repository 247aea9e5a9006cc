import { visualStudioIn } from "../../cpp/visual-studio.ts";
import { diagnosed, type Editor, pointed, put } from "../edit.ts";

export const visualStudio: Editor = {
  *propose(_, program) {
    const found = diagnosed(program, "visual-studio")[0] ? visualStudioIn(program.whole) : [];
    yield pointed("name", ...found.map((place) => put(place, place.text)));
  },
};
