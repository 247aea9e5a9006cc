import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted, GAIN_WORDS, shortHours } from "../../../worker/core/campaign/words.ts";
import type { Step } from "../../../worker/core/solver/solution.ts";
import type { Solved } from "../api.ts";
import { Axes, PLOT, tickCountFor, ticksAt } from "./axes.tsx";
import { Chart, useWidth } from "./chart.tsx";

/** Up to this many speakers, each has a named lane. */
const MOST_LANES = 9;
/** Blocks narrower than this run together, as gaps would hide them. */
const PARTED_WIDTH = 5;
const DIGIT_WIDTH = 8;

/** A block for each speech: as wide as it lasts, and as high as the team that gives it. */
export function Timeline({ solved }: { solved: Solved }): JSX.Element {
  const { plan, hours, collaborators, input } = solved;
  const [box, width] = useWidth();
  const [picked, setPicked] = useState(0);
  const team = collaborators + 1;
  const x = scaleLinear([0, hours], [PLOT.left, width - PLOT.rightMargin]);
  const y = scaleLinear([0, team], [PLOT.bottom, PLOT.top]);

  const recruits = plan.slice(0, collaborators);
  const lanes = team <= MOST_LANES ? ["Rie", ...recruits.map(({ state }) => `from ${state}`)] : [];
  const outline = ({ start, end, speakers }: Step): string =>
    `M${x(start)} ${y(0)}V${y(speakers)}H${x(end)}V${y(0)}z`;
  const widthOf = ({ start, end }: Step): number => x(end) - x(start);

  const step = plan[picked];
  const { a, b } = input.states[step.state - 1];
  const spoken = step.gain === "vote" ? `A = ${a}` : `B = ${b}`;
  return (
    <Chart
      title="Who speaks where, and when"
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
      <pattern
        id="hatch"
        width="7"
        height="7"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <path class="collaborator" d="M0 0h7v7H0z" />
        <path class="stripe" d="M0 0h2v7H0z" />
      </pattern>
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
      <path fill="url(#hatch)" d={recruits.map(outline).join("")} />
      <path class="vote" d={plan.slice(collaborators).map(outline).join("")} />
      <path
        class="gaps"
        d={plan
          .filter((step) => widthOf(step) >= PARTED_WIDTH)
          .map(outline)
          .join("")}
      />
      <path
        class="gaps thin"
        d={lanes
          .slice(1)
          .map((_, lane) => `M${PLOT.left} ${y(lane + 1)}H${x(hours)}`)
          .join("")}
      />
      {plan.map((step) => {
        const name = [`State ${step.state}`, `${step.state}`].find(
          ({ length }) => length * DIGIT_WIDTH + 6 <= widthOf(step),
        );
        const middle = lanes.length > 0 ? y(0.5) + 4 : y(0) - 5;
        const fits = name && y(0) - y(step.speakers) >= 17;
        return (
          fits && (
            <text
              key={step.state}
              class={`on-${step.gain}`}
              x={x((step.start + step.end) / 2)}
              y={middle}
              text-anchor="middle"
            >
              {name}
            </text>
          )
        );
      })}
      <path class="picked" d={outline(step)} />
    </Chart>
  );
}
