import { scaleLinear, scaleLog } from "d3-scale";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted, shortHours, timeInWords } from "../../../worker/core/wording/english.ts";
import type { Solved } from "../solve/api.ts";
import { Axes, PLOT, tickCountFor, ticksAt } from "./axes.tsx";
import { Chart, useWidth } from "./chart.tsx";

/** Past this ratio of slowest to fastest, a linear axis would flatten the region of the best. */
const LOG_RATIO = 8;
const INSET = 14;

/** The least time for each count of collaborators. */
export function Curve({ solved }: { solved: Solved }): JSX.Element {
  const { curve, hours: least, collaborators: best } = solved;
  const [box, width] = useWidth();
  const [picked, setPicked] = useState(
    curve.findIndex(({ collaborators }) => collaborators === best),
  );

  const most = curve[curve.length - 1].collaborators;
  const slowest = Math.max(...curve.map(({ hours }) => hours));
  const isLog = slowest > LOG_RATIO * least;
  const x = scaleLinear([0, most], [PLOT.left + INSET, width - PLOT.rightMargin - INSET]);
  const y = isLog
    ? scaleLog([least / 1.5, slowest], [PLOT.bottom, PLOT.top])
    : scaleLinear([0, slowest], [PLOT.bottom, PLOT.top]).nice(4);
  const yTicks = isLog ? y.ticks().filter((value) => /^[125]0*$/.test(`${value}`)) : y.ticks(4);
  const distances = (at: number): number[] =>
    curve.map(({ collaborators }) => Math.abs(x(collaborators) - at));

  const { collaborators, hours } = curve[picked];
  const loss = shortHours(hours - least);
  const comparison =
    loss === "0" ? "level with the best, to four decimals" : `${loss} more than the best`;
  return (
    <Chart
      title="Time for each team size"
      legend={curve.length <= most && `${curve.length} of ${most + 1} counts, each exact`}
      box={box}
      count={curve.length}
      picked={picked}
      onPick={setPicked}
      indexAt={(at) => distances(at).indexOf(Math.min(...distances(at)))}
      readout={`With ${counted(collaborators, "collaborator")}: ${timeInWords(hours)}, ${collaborators === best ? "the best" : comparison}.${most === 0 ? " No collaborator can help in this campaign." : ""}`}
    >
      <Axes
        width={width}
        xTitle="Collaborators"
        yTitle={isLog ? "Least hours (log scale)" : "Least hours"}
        xTicks={ticksAt(
          x.ticks(Math.min(most, 2 * tickCountFor(width)) || 1).filter(Number.isInteger),
          x,
        )}
        yTicks={ticksAt(yTicks, y)}
      />
      <polyline
        class="line"
        points={curve.map((point) => [x(point.collaborators), y(point.hours)]).join(" ")}
      />
      {curve.map((point) => (
        <circle
          key={point.collaborators}
          class="vote"
          cx={x(point.collaborators)}
          cy={y(point.hours)}
          r={curve.length > 20 ? 2.5 : 4}
        />
      ))}
      <path class="best" d={`M${x(best)} ${y(least) - 8}l8 8-8 8-8-8z`} />
      <text
        class="best-label"
        x={x(best)}
        y={y(least) + (y(least) < PLOT.bottom - 34 ? 28 : -18)}
        text-anchor="middle"
      >
        best: {best}
      </text>
      <circle class="picked" cx={x(collaborators)} cy={y(hours)} r={11} />
    </Chart>
  );
}
