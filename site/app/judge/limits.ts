import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from "../../../worker/judge/run.ts";

export const MAX_SOURCE_KIBIBYTES = 64;
export const COMPILE_SECONDS = 60;
/** The message of the error with which an endless compile is stopped. */
export const SLOW_COMPILE = "slow compile";
/** Twice the contest's, as WebAssembly with checks can take twice as long. */
export const RUN_SECONDS = 2 * DEFAULT_SECONDS;
export const SEARCH_SECONDS = 180;
/** Beside the memory limit. A module's stack is laid out in full, which a phone must allow. */
export const STACK_BYTES = 256 * 2 ** 20;
export const MEMORY_BYTES = DEFAULT_MEGABYTES * 2 ** 20;
/** The exit codes with which the support code ends a program that is refused memory, or throws. */
export const OUT_OF_MEMORY = 0x4d454d;
export const THROWN = 0x544852;
