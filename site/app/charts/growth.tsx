import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SUBTASKS } from "../../../worker/core/campaign/subtasks.ts";
import type { Bottleneck } from "../../../worker/judge/index.ts";
import { judgePageWords } from "../languages/current.ts";
import { Axes, PLOT, ticksAt } from "./axes.tsx";
import { Chart, useWidth } from "./chart.tsx";
import { logScale } from "./scale.ts";

const SIZES = [...new Set(SUBTASKS.map(({ maxStates }) => maxStates))].sort((x, y) => x - y);
/** Shorter times are drawn on the floor. */
const LEAST_SECONDS = 0.01;

/** The measured times against N. On these scales a power of N is a straight line. */
export function GrowthChart({ times, limit, exponent }: Bottleneck): JSX.Element {
  const words = judgePageWords.growth;
  const [box, width] = useWidth();
  const [picked, setPicked] = useState(times.length - 1);
  const [last, most, allowed] = [times[times.length - 1], SIZES[SIZES.length - 1], Number(limit)];
  const estimate = exponent ? last.seconds * (most / last.n) ** exponent : 0;
  const right = width - PLOT.rightMargin;
  const x = logScale([1, most], [PLOT.left, right]);
  const top = Math.max(3 * allowed, estimate);
  const y = logScale([LEAST_SECONDS, top], [PLOT.bottom, PLOT.top]);
  const yOf = (seconds: number): number => y(Math.min(top, Math.max(seconds, LEAST_SECONDS)));
  const distances = (at: number): number[] => times.map(({ n }) => Math.abs(x(n) - at));
  return (
    <Chart
      title={words.title}
      legend={estimate > 0 && words.legend}
      box={box}
      count={times.length}
      picked={picked}
      onPick={setPicked}
      indexAt={(at) => distances(at).indexOf(Math.min(...distances(at)))}
      readout={words.readout(times[picked].n, times[picked].seconds.toFixed(2))}
    >
      <Axes
        width={width}
        xTitle={words.states}
        yTitle={words.seconds}
        xTicks={ticksAt(SIZES, x)}
        yTicks={ticksAt(
          [0.01, 0.1, 1, 10, 100, 1000, 10_000].filter((seconds) => seconds <= top),
          y,
        )}
      />
      <g class="axes">
        <path class="grid" d={SIZES.map((n) => `M${x(n)} ${PLOT.top}V${PLOT.bottom}`).join("")} />
        {SIZES.map((n) => (
          <text key={n} x={x(n)} y={PLOT.top - 4} text-anchor="middle">
            {SUBTASKS.findLast(({ maxStates }) => maxStates === n)?.number}
          </text>
        ))}
        <text x={x(SIZES[0]) - 12} y={PLOT.top - 4} text-anchor="end">
          {words.subtask}
        </text>
      </g>
      <path class="limit" d={`M${PLOT.left} ${y(allowed)}H${right}`} />
      <text class="fault" x={PLOT.left + 4} y={y(allowed) - 5}>
        {words.limit(allowed)}
      </text>
      {estimate > 0 && (
        <path
          class="line estimate"
          d={`M${x(last.n)} ${yOf(last.seconds)}L${x(most)} ${yOf(estimate)}`}
        />
      )}
      <path
        class="line"
        d={`M${times.map(({ n, seconds }) => `${x(n)} ${yOf(seconds)}`).join("L")}`}
      />
      {times.map(({ n, seconds }) => (
        <circle key={n} class="vote" cx={x(n)} cy={yOf(seconds)} r={2.5} />
      ))}
      <circle class="picked" cx={x(times[picked].n)} cy={yOf(times[picked].seconds)} r={6} />
    </Chart>
  );
}
