import type { JSX } from "preact";
import type { SubtaskResult } from "../../../../worker/judge/index.ts";
import { commonWords, verdictWords, judgePageWords as words } from "../../languages/current.ts";

interface SubtaskTableProps {
  subtasks: SubtaskResult[];
  /** Whether a subtask that has not failed still can. */
  isOpen?: boolean;
}

export function SubtaskTable({ subtasks, isOpen }: SubtaskTableProps): JSX.Element {
  return (
    <table class="subtask-table">
      <thead>
        <tr>
          {[commonWords.subtask, words.verdict, words.points, words.slowest].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {subtasks.map(({ subtask, points, verdict, seconds }) => {
          const isPending = isOpen && verdict === "accepted";
          const pending = seconds === null ? words.waiting : words.passing;
          return (
            <tr key={subtask} data-verdict={isPending ? undefined : verdict}>
              <th scope="row">
                {subtask} <span class="aside">{commonWords.rules[subtask - 1]}</span>
              </th>
              <td>{isPending ? pending : verdictWords[verdict]}</td>
              <td>
                {isPending ? "…" : verdict === "accepted" ? points : 0}/{points}
              </td>
              <td>{seconds === null ? "–" : words.seconds(seconds.toFixed(2))}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
