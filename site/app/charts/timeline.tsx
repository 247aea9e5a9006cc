import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted, GAIN_WORDS, shortHours } from "../../../worker/core/wording/english.ts";
import type { Solved } from "../solve/api.ts";
import { Axes, PLOT, tickCountFor, ticksAt } from "./axes.tsx";
import { Blocks } from "./blocks.tsx";
import { Chart, useWidth } from "./chart.tsx";

/** Up to this many speakers, each has a named lane. */
const MOST_LANES = 9;

/** The plan against the clock. */
export function Timeline({ solved }: { solved: Solved }): JSX.Element {
  const { plan, hours, collaborators, input } = solved;
  const [box, width] = useWidth();
  const [picked, setPicked] = useState(0);
  const team = collaborators + 1;
  const x = scaleLinear([0, hours], [PLOT.left, width - PLOT.rightMargin]);
  const y = scaleLinear([0, team], [PLOT.bottom, PLOT.top]);

  const recruits = plan.slice(0, collaborators);
  const lanes = team <= MOST_LANES ? ["Rie", ...recruits.map(({ state }) => `from ${state}`)] : [];

  const step = plan[picked];
  const { a, b } = input.states[step.state - 1];
  const spoken = step.gain === "vote" ? `A = ${a}` : `B = ${b}`;
  return (
    <Chart
      title="Who speaks where and when"
      legend={
        <>
          <span>
            <span class="swatch collaborator" /> recruiting
          </span>
          <span>
            <span class="swatch vote" /> winning a vote
          </span>
        </>
      }
      box={box}
      count={plan.length}
      picked={picked}
      onPick={setPicked}
      indexAt={(at) =>
        Math.max(
          0,
          plan.findLastIndex(({ start }) => x(start) <= at),
        )
      }
      readout={`Step ${picked + 1} of ${plan.length}, hour ${shortHours(step.start)} to ${shortHours(step.end)}: state ${step.state} gives its ${GAIN_WORDS[step.gain]} for ${spoken}, spoken by ${counted(step.speakers, "speaker")}.`}
    >
      <Axes
        width={width}
        xTitle="Hours from the start"
        yTitle={lanes.length > 1 ? "Speakers, by the state they come from" : "Speakers"}
        xTicks={ticksAt(x.ticks(tickCountFor(width)), x)}
        yTicks={
          lanes.length > 0
            ? lanes.map((label, lane) => ({ at: y(lane + 0.5), label }))
            : ticksAt(y.ticks(4), y)
        }
      />
      <Blocks plan={plan} picked={step} x={x} y={y} hasLanes={lanes.length > 0} />
    </Chart>
  );
}
