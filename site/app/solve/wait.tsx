import type { JSX } from "preact";
import { solveWords } from "../languages/current.ts";

/** Stands beside the button whose request is under way. */
export function Wait(): JSX.Element {
  return <span class="wait aside">{solveWords.waiting}</span>;
}
