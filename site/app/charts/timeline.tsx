import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Campaign } from "../../../worker/core/campaign/schema.ts";
import type { Solution, Step } from "../../../worker/core/solver/solution.ts";
import { shortHours } from "../../../worker/core/wording/english.ts";
import { chartWords } from "../languages/current.ts";
import { Axes, PLOT, tickCountFor, ticksAt } from "./axes.tsx";
import { Blocks } from "./blocks.tsx";
import { Chart, useWidth } from "./chart.tsx";

/** Up to this many speakers, each has a named lane. */
const MOST_LANES = 9;

const clockScale = (hours: number, width: number) =>
  scaleLinear([0, hours], [PLOT.left, width - PLOT.rightMargin]);

interface TimelineProps {
  solution: Solution;
  campaign: Campaign;
  title?: string;
  /** The end of the clock, for plans that are to be compared. */
  until?: number;
}

/** The plan against the clock, with a step to pick. */
export function Timeline({
  solution,
  campaign,
  title = chartWords.timeline,
  until = solution.hours,
}: TimelineProps): JSX.Element {
  const { plan } = solution;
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
      onPick={setPicked}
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
      <TimelinePicture solution={solution} width={width} picked={plan[picked]} until={until} />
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
  solution: Solution;
  width: number;
  picked?: Step;
  until?: number;
}

/** The drawing alone, which needs no script. */
export function TimelinePicture({
  solution,
  width,
  picked,
  until = solution.hours,
}: PictureProps): JSX.Element {
  const { plan, collaborators } = solution;
  const team = collaborators + 1;
  const x = clockScale(until, width);
  const y = scaleLinear([0, team], [PLOT.bottom, PLOT.top]);
  const recruits = plan.slice(0, collaborators).map(({ state }) => chartWords.from(state));
  const lanes = team <= MOST_LANES ? [chartWords.candidate, ...recruits] : [];
  return (
    <>
      <Axes
        width={width}
        xTitle={chartWords.clock}
        yTitle={lanes.length > 1 ? chartWords.lanes : chartWords.speakers}
        xTicks={ticksAt(x.ticks(tickCountFor(width)), x)}
        yTicks={
          lanes.length > 0
            ? lanes.map((label, lane) => ({ at: y(lane + 0.5), label }))
            : ticksAt(y.ticks(4), y)
        }
      />
      <Blocks plan={plan} picked={picked} x={x} y={y} hasLanes={lanes.length > 0} />
    </>
  );
}
