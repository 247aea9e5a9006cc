import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { HEIGHT } from "./axes.tsx";

interface ChartProps {
  title: string;
  legend?: ComponentChildren;
  box: RefObject<HTMLDivElement | null>;
  /** How many items can be picked, and the one that is. */
  count: number;
  picked: number;
  onPick: (index: number) => void;
  /** Called on a click, a tap or a key, but not as the pointer passes over. */
  onChoose?: (index: number) => void;
  onLeave?: () => void;
  indexAt: (x: number) => number;
  /** The picked item's values, in words. */
  readout: string;
  below?: ComponentChildren;
  children: ComponentChildren;
}

/** A picture whose items are picked by pointer, touch or keys, and read out below it. */
export function Chart({
  title,
  legend,
  box,
  count,
  picked,
  onPick,
  onChoose,
  onLeave,
  below,
  indexAt,
  readout,
  children,
}: ChartProps): JSX.Element {
  const indexUnder = ({ clientX }: MouseEvent): number =>
    indexAt(clientX - (box.current?.getBoundingClientRect().left ?? 0));
  const point = (event: PointerEvent): void => onPick(indexUnder(event));

  function step(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -10,
      PageUp: 10,
      Home: -count,
      End: count,
    };
    if (!(event.key in moves) || event.altKey || event.metaKey) return;
    event.preventDefault();
    (onChoose ?? onPick)(Math.max(0, Math.min(count - 1, picked + moves[event.key])));
  }

  return (
    <figure class="card chart">
      <figcaption class="card-head">
        <h2>{title}</h2>
        <span class="legend aside">{legend}</span>
      </figcaption>
      <div
        ref={box}
        role="slider"
        tabIndex={0}
        aria-label={title}
        aria-valuemin={1}
        aria-valuemax={count}
        aria-valuenow={picked + 1}
        aria-valuetext={readout}
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={onLeave}
        onClick={(event) => onChoose?.(indexUnder(event))}
        onKeyDown={step}
      >
        <svg width="100%" height={HEIGHT} aria-hidden="true">
          {children}
        </svg>
      </div>
      <p class="readout">{readout}</p>
      {below}
    </figure>
  );
}

/** An element's width. Pictures are drawn at their true size, so that text stays readable. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(600);
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    const measure = (): void => setWidth(element.clientWidth);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [box, width];
}
