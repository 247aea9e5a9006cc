// The start and the end of what a program prints. Where memory can be shared, they outlast its worker.
import { MAX_OUTPUT_BYTES } from "../../../../../worker/judge/run.ts";
import type { Ends } from "../../ends.ts";

const HEAD_BYTES = MAX_OUTPUT_BYTES + 1;
const TAIL_BYTES = 16 * 1024;
const COUNTS = { bytes: 0, lines: 1 };
const COUNTS_BYTES = 16;

export const newTape = (): ArrayBufferLike =>
  new (crossOriginIsolated ? SharedArrayBuffer : ArrayBuffer)(
    COUNTS_BYTES + HEAD_BYTES + TAIL_BYTES,
  );

const partsOf = (tape: ArrayBufferLike) => ({
  counts: new Float64Array(tape, 0, 2),
  head: new Uint8Array(tape, COUNTS_BYTES, HEAD_BYTES),
  ring: new Uint8Array(tape, COUNTS_BYTES + HEAD_BYTES),
});

/** The writer gives the number of bytes so far. */
export function writerTo(tape: ArrayBufferLike): (bytes: Uint8Array) => number {
  const { counts, head, ring } = partsOf(tape);
  return (bytes) => {
    for (const byte of bytes) {
      const at = counts[COUNTS.bytes]++;
      if (at < HEAD_BYTES) head[at] = byte;
      else ring[(at - HEAD_BYTES) % TAIL_BYTES] = byte;
      if (byte === 0x0a) counts[COUNTS.lines]++;
    }
    return counts[COUNTS.bytes];
  };
}

export function readTape(shared: ArrayBufferLike): Ends {
  // A worker that is being ended may still write, and a decoder takes no shared memory.
  const { counts, head, ring } = partsOf(new Uint8Array(shared).slice().buffer);
  const textOf = (...parts: Uint8Array[]): string => {
    const decoder = new TextDecoder();
    return parts.map((part) => decoder.decode(part, { stream: true })).join("") + decoder.decode();
  };
  const [bytes, lines] = counts;
  const beyond = Math.max(0, bytes - HEAD_BYTES);
  if (beyond <= TAIL_BYTES)
    return { head: textOf(head.subarray(0, bytes), ring.subarray(0, beyond)), lines };
  const turn = beyond % TAIL_BYTES;
  return { head: textOf(head), tail: textOf(ring.subarray(turn), ring.subarray(0, turn)), lines };
}
