import type { JSX } from "preact";

export const HEIGHT = 250;
/** The edges of the plot. The right one depends on the width. */
export const PLOT = { top: 32, bottom: HEIGHT - 42, left: 58, rightMargin: 18 };

export interface Tick {
  /** In pixels. */
  at: number;
  label: string;
}

interface AxesProps {
  width: number;
  xTitle: string;
  yTitle: string;
  xTicks: Tick[];
  yTicks: Tick[];
}

export function ticksAt(values: number[], scale: (value: number) => number): Tick[] {
  return values.map((value) => ({ at: scale(value), label: value.toLocaleString("en") }));
}

/** About as many ticks as have room across a picture. */
export function tickCountFor(width: number): number {
  return Math.max(2, Math.floor(width / 110));
}

export function Axes({ width, xTitle, yTitle, xTicks, yTicks }: AxesProps): JSX.Element {
  const { bottom, left } = PLOT;
  const right = width - PLOT.rightMargin;
  return (
    <g class="axes">
      <text class="title" x={0} y={12}>
        {yTitle}
      </text>
      {yTicks.map(({ at, label }) => (
        <g key={at}>
          <path class="grid" d={`M${left} ${at}H${right}`} />
          <text x={left - 8} y={at + 4} text-anchor="end">
            {label}
          </text>
        </g>
      ))}
      <path
        d={`M${left} ${bottom}H${right}${xTicks.map(({ at }) => `M${at} ${bottom}v5`).join("")}`}
      />
      {xTicks.map(({ at, label }) => (
        <text key={label} x={at} y={bottom + 19} text-anchor="middle">
          {label}
        </text>
      ))}
      <text class="title" x={(left + right) / 2} y={HEIGHT - 4} text-anchor="middle">
        {xTitle}
      </text>
    </g>
  );
}
