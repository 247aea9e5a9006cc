import type { JSX } from "preact";
import { memo } from "preact/compat";
import { type Finding, parse, solve } from "../../../../worker/core/index.ts";
import { Timeline } from "../../charts/timeline.tsx";
import { commonWords, judgePageWords as words } from "../../languages/current.ts";

/** The best plan, under the one that the program's time stands for, on the same clock. */
export const Plans = memo(({ finding: { input, plan } }: { finding: Finding }): JSX.Element => {
  const campaign = parse(input);
  const best = solve(campaign);
  const until = Math.max(best.hours, plan?.solution.hours ?? 0);
  const title =
    plan && (plan.isOwn ? words.ownPlan : words.somePlan)(commonWords.hours(plan.solution.hours));
  return (
    <>
      {plan && title && (
        <Timeline
          key={`own ${input}`}
          solution={plan.solution}
          campaign={campaign}
          title={title}
          until={until}
        />
      )}
      <Timeline
        key={input}
        solution={best}
        campaign={campaign}
        title={words.bestPlanOf(commonWords.hours(best.hours))}
        until={until}
      />
    </>
  );
});
