import { ticks } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Campaign } from "../../../worker/core/campaign/schema.ts";
import type { Step } from "../../../worker/core/solver/solution.ts";
import { shortHours } from "../../../worker/core/wording/english.ts";
import { chartWords } from "../languages/current.ts";
import { Axes, PLOT, tickCountFor, ticksAt } from "./axes.tsx";
import { Blocks } from "./blocks.tsx";
import { Chart, useWidth } from "./chart.tsx";
import { linearScale, type Scale } from "./scale.ts";

/** Up to this many speakers, each has a named lane. */
const MOST_LANES = 9;

const clockScale = (hours: number, width: number): Scale =>
  linearScale([0, hours], [PLOT.left, width - PLOT.rightMargin]);

interface TimelineProps {
  plan: Step[];
  /** The steps that break a rule. */
  faulty?: Step[];
  /** Told which step is pointed at, and when none is. */
  onPoint?: (index?: number) => void;
  below?: ComponentChildren;
  campaign: Campaign;
  title?: string;
  /** The end of the clock, for plans that are to be compared. */
  until?: number;
  /** The best plan's time, to mark on a slower one. */
  least?: number;
}

/** The plan against the clock, with a step to pick. */
export function Timeline({
  plan,
  faulty,
  onPoint,
  below,
  campaign,
  title = chartWords.timeline,
  until = plan[plan.length - 1].end,
  least,
}: TimelineProps): JSX.Element {
  const [box, width] = useWidth();
  const [picked, setPicked] = useState(0);
  const x = clockScale(until, width);

  const { state, gain, speakers, start, end } = plan[picked];
  const { a, b } = campaign.states[state - 1];
  return (
    <Chart
      title={title}
      legend={<TimelineLegend />}
      box={box}
      count={plan.length}
      picked={picked}
      onPick={(index) => {
        setPicked(index);
        onPoint?.(index);
      }}
      onLeave={() => onPoint?.()}
      below={below}
      indexAt={(at) =>
        Math.max(
          0,
          plan.findLastIndex((step) => x(step.start) <= at),
        )
      }
      readout={
        chartWords.step(picked + 1, plan.length, shortHours(start), shortHours(end)) +
        chartWords.speech(
          state,
          chartWords.gains[gain],
          gain === "vote" ? `A = ${a}` : `B = ${b}`,
          speakers,
        )
      }
    >
      <TimelinePicture
        plan={plan}
        faulty={faulty}
        width={width}
        picked={plan[picked]}
        until={until}
      />
      {least && (
        <>
          <path class="line estimate finish" d={`M${x(least)} ${PLOT.top - 4}V${PLOT.bottom}`} />
          <text
            class="best-label"
            x={x(least)}
            y={PLOT.top - 6}
            text-anchor={x(least) > width / 2 ? "end" : "start"}
          >
            {chartWords.bestEnds(shortHours(least))}
          </text>
        </>
      )}
    </Chart>
  );
}

export function TimelineLegend(): JSX.Element {
  return (
    <>
      <span>
        <span class="swatch collaborator" /> {chartWords.recruiting}
      </span>
      <span>
        <span class="swatch vote" /> {chartWords.winning}
      </span>
    </>
  );
}

interface PictureProps {
  plan: Step[];
  faulty?: Step[];
  width: number;
  picked?: Step;
  until?: number;
}

/** The drawing alone, which needs no script. */
export function TimelinePicture({
  plan,
  faulty = [],
  width,
  picked,
  until = plan[plan.length - 1].end,
}: PictureProps): JSX.Element {
  const team = Math.max(...plan.map(({ speakers }) => speakers));
  const x = clockScale(until, width);
  const y = linearScale([0, team], [PLOT.bottom, PLOT.top]);
  const recruits = plan
    .filter(({ gain }) => gain === "collaborator")
    .map(({ state }) => chartWords.from(state));
  // A bill can count on speakers that nobody has recruited.
  const names = Array.from(
    { length: team },
    (_, lane) => [chartWords.candidate, ...recruits][lane] ?? "?",
  );
  const lanes = team <= MOST_LANES ? names : [];
  return (
    <>
      <Axes
        width={width}
        xTitle={chartWords.clock}
        yTitle={lanes.length > 1 ? chartWords.lanes : chartWords.speakers}
        xTicks={ticksAt(ticks(0, until, tickCountFor(width)), x)}
        yTicks={
          lanes.length > 0
            ? lanes.map((label, lane) => ({ at: y(lane + 0.5), label }))
            : ticksAt(ticks(0, team, 4), y)
        }
      />
      <Blocks plan={plan} faulty={faulty} picked={picked} x={x} y={y} hasLanes={lanes.length > 0} />
    </>
  );
}
