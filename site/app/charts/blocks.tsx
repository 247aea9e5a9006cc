import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Step } from "../../../worker/core/solver/solution.ts";
import { chartWords } from "../languages/current.ts";

/** Blocks narrower than this run together, as gaps would hide them. */
const PARTED_WIDTH = 6;
const LETTER = { width: 8, height: 17 };

interface BlocksProps {
  plan: Step[];
  faulty: Step[];
  picked?: Step;
  /** Hours and speakers, in pixels. */
  x: (hours: number) => number;
  y: (speakers: number) => number;
  hasLanes: boolean;
}

/** A block for each speech: as wide as it lasts, and as high as the team that gives it. */
export function Blocks({ plan, faulty, picked, x, y, hasLanes }: BlocksProps): JSX.Element {
  const [team, hours] = [
    Math.max(...plan.map(({ speakers }) => speakers)),
    plan[plan.length - 1].end,
  ];
  const hatch = useId();
  const widthOf = ({ start, end }: Step): number => x(end) - x(start);
  const outline = ({ start, end, speakers }: Step): string =>
    `M${x(start)} ${y(0)}V${Math.min(y(speakers), y(0) - 2)}H${x(end)}V${y(0)}z`;
  const area = (gain: Step["gain"]): string =>
    plan
      .filter((step) => step.gain === gain)
      .map(outline)
      .join("");

  const roomy = plan.filter(
    (step) => widthOf(step) >= PARTED_WIDTH && y(0) - y(step.speakers) >= LETTER.height,
  );
  const gaps = roomy.map(({ end, speakers }) => `M${x(end)} ${y(0)}V${y(speakers)}`);
  const lanes = Array.from(
    { length: hasLanes ? team - 1 : 0 },
    (_, i) => `M${x(0)} ${y(i + 1)}H${x(hours)}`,
  );
  const nameOf = (step: Step): string | undefined =>
    [chartWords.state(step.state), `${step.state}`].find(
      ({ length }) => length * LETTER.width + 5 <= widthOf(step),
    );

  return (
    <>
      <pattern
        id={hatch}
        width="7"
        height="7"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <path class="collaborator" d="M0 0h7v7H0z" />
        <path class="stripe" d="M0 0h2v7H0z" />
      </pattern>
      <path fill={`url(#${hatch})`} d={area("collaborator")} />
      <path class="vote" d={area("vote")} />
      <path class="gaps" d={gaps.join("")} />
      <path class="gaps thin" d={lanes.join("")} />
      {roomy.map((step) => (
        <text
          key={step.start}
          class={`on-${step.gain}`}
          x={x((step.start + step.end) / 2)}
          y={hasLanes ? y(0.5) + 4 : y(0) - 5}
          text-anchor="middle"
        >
          {nameOf(step)}
        </text>
      ))}
      {faulty.map((step) => (
        <g key={step.start}>
          <path class="limit" d={outline(step)} />
          <text
            class="fault cross"
            x={x((step.start + step.end) / 2)}
            y={y(step.speakers) + 19}
            text-anchor="middle"
          >
            ✕
          </text>
        </g>
      ))}
      {picked && (
        <>
          <path class="picked" d={outline(picked)} />
          <path
            class="pointer"
            d={`M${x((picked.start + picked.end) / 2)} ${y(picked.speakers) - 3}l-5-7h10z`}
          />
        </>
      )}
    </>
  );
}
