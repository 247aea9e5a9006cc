import type { ProgramRunner } from "../../../../../worker/judge/host.ts";
import { allowingForLoad, measurePace, sampleText } from "../../../../../worker/judge/host.ts";
import { type Channel, channelTo } from "../../channel.ts";
import { abridged } from "../../ends.ts";
import { STACK_BYTES } from "../../limits.ts";
import type { Printed, RunRequest, SandboxRun, Tapes } from "./sandbox.ts";
import { newTape, readTape } from "./tape.ts";

/** Past this, the memory of finished runs is not left to wait for the garbage collector. */
const LARGE_BYTES = 128 * 2 ** 20;
const SAMPLE_MS = 4;
/** Only some browsers tell it. */
const GIGABYTES = (navigator as { deviceMemory?: number }).deviceMemory ?? 4;

/** As many runs as there are cores, if each could fill its memory limit. */
export const JOBS = Math.max(
  1,
  Math.min(4, navigator.hardwareConcurrency, Math.floor(GIGABYTES / 2)),
);

const idle: Channel<RunRequest, SandboxRun, Printed>[] = [];

/** Chromium lets a worker that is ended in a loop run on for two seconds. */
const DYING_MS = 2500;
/** Our own workers that keep a core busy. They are no other program's load. */
let busy = 0;
const loadOfOthers = (): number => Math.max(1, measurePace().load - busy / Math.min(2, JOBS));

/** Runs a module in a worker of its own, since only the end of that worker can interrupt it. */
export function runnerOf(module: WebAssembly.Module): ProgramRunner {
  return allowingForLoad(async (input, { seconds, signal, env }) => {
    const sandbox = idle.pop() ?? channelTo(WORKER_URLS.runner);
    let tapes: Tapes = { output: newTape(), errors: newTape() };
    const printed = (checked = "") => ({
      output: samples.join("") + readTape(tapes.output).head,
      errors: abridged(readTape(tapes.errors)) + checked,
    });
    let timer: ReturnType<typeof setTimeout> | undefined;
    let sampler: ReturnType<typeof setInterval> | undefined;
    const samples: string[] = [];
    let isLate = false;
    const stop = (): void => {
      isLate = true;
      sandbox.close();
    };
    let isCut = false;
    busy++;
    try {
      const run = await sandbox.call(
        { module, input, env, seconds, tapes },
        signal,
        ({ tapes: copies, watched }) => {
          const look = (): void => void samples.push(sampleText(Number(watched?.[0])));
          if (watched) sampler = setInterval(look, SAMPLE_MS);
          // The first news is of the start: the time that a worker takes to load is not the program's.
          timer ??= setTimeout(stop, seconds * 1000);
          tapes = copies ?? tapes;
        },
      );
      if (run.reservedBytes > STACK_BYTES + LARGE_BYTES) sandbox.close();
      const { mishap, usesNamedFiles, crashedAt } = run;
      if (crashedAt) samples.push(sampleText(crashedAt));
      tapes = run.tapes;
      return { ...printed(run.checked), mishap, usesNamedFiles, seconds: run.seconds };
    } catch (error) {
      isCut = true;
      sandbox.close();
      if (!isLate) throw error;
      return {
        ...printed(),
        seconds,
        mishap: { verdict: "time-out" },
      };
    } finally {
      clearTimeout(timer);
      clearInterval(sampler);
      if (isCut) setTimeout(() => busy--, DYING_MS);
      else busy--;
      idle.push(sandbox);
    }
  }, loadOfOthers);
}
