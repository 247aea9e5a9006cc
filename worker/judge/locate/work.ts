import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { resized } from "../explain/growth/measure.ts";
import { stepsOn } from "../instrument/counter.ts";
import type { Work } from "../report.ts";
import type { Scene } from "./scene.ts";

/** On fewer states, the lower powers hide the highest. */
const FEWEST_STATES = 24;
/** How far the growth may lie from a whole power. */
const TOLERANCE = 0.35;
/** Counting keeps the compiler from its best. */
const SLOWDOWN = 3;

/** Counts on three sizes of a campaign, up to `largest`, and foretells the work at `n`. */
export async function workOf(
  scene: Scene,
  campaign: Campaign,
  largest: number,
  n: number,
): Promise<Work | null> {
  if (largest < FEWEST_STATES) return null;
  const sizes = [0.5, Math.SQRT1_2, 1].map((part) => Math.round(part * largest));
  const inputs = sizes.map((size) => write(resized(campaign, size)));
  const counts = await stepsOn(scene, inputs, SLOWDOWN * scene.seconds);
  const [lower, upper] = [0, 1].map(
    (at) => Math.log(counts[at + 1] / counts[at]) / Math.log(sizes[at + 1] / sizes[at]),
  );
  if (!Number.isFinite(lower + upper)) return null;
  const whole = Math.round(upper);
  const isClear =
    whole > 0 && Math.abs(upper - whole) <= TOLERANCE && Math.abs(lower - whole) <= 2 * TOLERANCE;
  const steps = counts[2] * (n / largest) ** Math.max(upper, isClear ? whole : 0);
  return { exponent: isClear ? whole : null, n, steps: Number(steps.toPrecision(2)) };
}
