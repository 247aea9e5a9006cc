import type { JSX } from "preact";
import type { Lesson } from "../../../../worker/judge/report.ts";
import { languageRoot } from "../../common/paths.ts";
import { judgePageWords as words } from "../../languages/current.ts";

/** In a tab of its own, as the report would be lost with this one. */
export function LessonLink({ lesson }: { lesson: Lesson }): JSX.Element {
  return (
    <a href={`${languageRoot()}learn#${lesson}`} target="_blank" rel="noopener">
      {words.toLesson}
    </a>
  );
}
