import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Bottleneck } from "../../../../worker/judge/index.ts";
import { LessonLink } from "./lesson-link.tsx";
import { GoTo } from "./lines.tsx";

export function BottleneckView({ kind, line, message, lesson }: Bottleneck): JSX.Element {
  const goTo = useContext(GoTo);
  return (
    <div class="fix" data-bottleneck={kind}>
      {line ? (
        <button
          type="button"
          class="pointer bad"
          data-bottleneck-line={line}
          onClick={() => goTo(line)}
        >
          {message}
        </button>
      ) : (
        <p class="notice bad">{message}</p>
      )}
      {lesson && (
        <p>
          <LessonLink lesson={lesson} />
        </p>
      )}
    </div>
  );
}
