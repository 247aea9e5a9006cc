import type { JSX } from "preact";
import { memo } from "preact/compat";
import { useContext } from "preact/hooks";
import { parse, solve } from "../../../../worker/core/index.ts";
import type { Bill, BillItem, Finding } from "../../../../worker/judge/index.ts";
import { stepsOfBill } from "../../../../worker/judge/view.ts";
import { Timeline } from "../../charts/timeline.tsx";
import { commonWords, judgePageWords as words } from "../../languages/current.ts";
import { BillItems } from "./bill-items.tsx";
import { PointAt } from "./lines.tsx";

/** The best plan, under what the program paid for, on the same clock. */
export const Plans = memo(
  ({ finding, bill }: { finding: Finding; bill: Bill | null }): JSX.Element => {
    const { input, output, plan } = finding;
    const pointAt = useContext(PointAt);
    const campaign = parse(input);
    const best = solve(campaign);
    const steps = bill ? stepsOfBill(campaign, bill.items) : [];
    const own = bill ? steps : (plan?.solution.plan ?? []);
    const until = Math.max(best.hours, own.at(-1)?.end ?? 0);
    const point = (item?: BillItem): void => pointAt(item?.line ?? undefined);
    const title = (bill?.isLegal === false ? words.ownBill : words.ownPlan)(
      commonWords.hours(Number(output)),
    );
    const items = bill?.items[0] && (
      <BillItems items={bill.items} campaign={campaign} onPoint={point} />
    );
    // A picture that left an item out would not add up.
    const isDrawn =
      own[0] && (!bill || bill.items.every((item) => steps.some((step) => step.item === item)));
    return (
      <>
        {isDrawn ? (
          <Timeline
            key={`own ${input}`}
            plan={own}
            faulty={steps.filter(({ item }) => item.isAtFault)}
            campaign={campaign}
            title={title}
            until={until}
            onPoint={(index) => point(steps[index ?? -1]?.item)}
            below={items}
          />
        ) : (
          items && (
            <div class="card">
              <h2>{title}</h2>
              {items}
            </div>
          )
        )}
        <Timeline
          key={input}
          plan={best.plan}
          campaign={campaign}
          title={words.bestPlanOf(commonWords.hours(best.hours))}
          until={until}
        />
      </>
    );
  },
);
