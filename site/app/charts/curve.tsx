import { nice, ticks } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { CurvePoint } from "../../../worker/core/solver/solution.ts";
import { shortHours } from "../../../worker/core/wording/english.ts";
import { chartWords, commonWords } from "../languages/current.ts";
import { Axes, PLOT, tickCountFor, ticksAt } from "./axes.tsx";
import { Chart, useWidth } from "./chart.tsx";
import { linearScale, logScale } from "./scale.ts";

/** Past this ratio of slowest to fastest, a linear axis would flatten the region of the best. */
const LOG_RATIO = 8;
const INSET = 14;
const LOG_TICKS = [0, 1, 2, 3, 4, 5].flatMap((power) =>
  [1, 2, 5].map((lead) => lead * 10 ** power),
);

interface CurveProps {
  curve: CurvePoint[];
  best: CurvePoint;
  chosen: number;
  /** The plan on show, which lags behind the choice while its request is under way. */
  shown: CurvePoint;
  onChoose: (collaborators: number) => void;
  children: ComponentChildren;
}

/** A count's time, and how it compares with the best. */
export function describePoint({ collaborators, hours }: CurvePoint, best: CurvePoint): string {
  const loss = shortHours(Math.max(0, hours - best.hours));
  const behind = loss === "0" ? chartWords.level : chartWords.slower(loss);
  const comparison = collaborators === best.collaborators ? chartWords.isBest : behind;
  return chartWords.withTeam(collaborators, commonWords.hours(hours), comparison);
}

/** The least time for each count of collaborators, one of which is chosen. */
export function Curve({
  curve,
  best: bestPoint,
  chosen,
  shown,
  onChoose,
  children,
}: CurveProps): JSX.Element {
  const { hours: least, collaborators: best } = bestPoint;
  const [box, width] = useWidth();
  const [pointedAt, setHovered] = useState<CurvePoint>();
  // The campaign may have changed under the pointer.
  const hovered = curve.find((point) => point === pointedAt);
  const marked = hovered?.collaborators ?? chosen;
  const picked = Math.max(
    0,
    curve.findLastIndex(({ collaborators }) => collaborators <= marked),
  );

  const most = curve[curve.length - 1].collaborators;
  const slowest = Math.max(...curve.map(({ hours }) => hours));
  const isLog = slowest > LOG_RATIO * least;
  const x = linearScale([0, most], [PLOT.left + INSET, width - PLOT.rightMargin - INSET]);
  const [floor, ceiling] = isLog ? [least / 1.5, slowest] : nice(0, slowest, 4);
  const y = (isLog ? logScale : linearScale)([floor, ceiling], [PLOT.bottom, PLOT.top]);
  const yTicks = isLog
    ? LOG_TICKS.filter((hours) => hours >= floor && hours <= ceiling)
    : ticks(floor, ceiling, 4);
  const distances = (at: number): number[] =>
    curve.map(({ collaborators }) => Math.abs(x(collaborators) - at));

  const { collaborators, hours } = curve[picked];
  return (
    <Chart
      title={chartWords.curve}
      legend={curve.length <= most && chartWords.sampled(curve.length, most + 1)}
      box={box}
      count={curve.length}
      picked={picked}
      onPick={(index) => setHovered(curve[index])}
      onLeave={() => setHovered(undefined)}
      onChoose={(index) => {
        setHovered(undefined);
        onChoose(curve[index].collaborators);
      }}
      indexAt={(at) => distances(at).indexOf(Math.min(...distances(at)))}
      readout={
        describePoint(hovered ?? shown, bestPoint) + (most === 0 ? chartWords.noneHelps : "")
      }
      below={children}
    >
      <Axes
        width={width}
        xTitle={chartWords.collaborators}
        yTitle={isLog ? chartWords.leastHoursLog : chartWords.leastHours}
        xTicks={ticksAt(
          ticks(0, most, Math.min(most, 2 * tickCountFor(width)) || 1).filter(Number.isInteger),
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
        {chartWords.best(best)}
      </text>
      <circle class="picked" cx={x(collaborators)} cy={y(hours)} r={11} />
    </Chart>
  );
}
