// WebKit cannot end a worker that is in WebAssembly, so an endless loop would keep a core for ever.
import { joined, numberBytes, Reader, SECTIONS, withSections } from "./sections.ts";

const LOOP = 0x03;
/** How many numbers follow each of the instructions 0xfc 0 to 0xfc 17. */
const AFTER_FC = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1, 2, 1, 2, 1, 1, 1];

/** Passes over what follows an opcode, for the instructions that Clang gives by default. */
function skipOperands(opcode: number, reader: Reader): void {
  const isWithin = (least: number, most: number): boolean => opcode >= least && opcode <= most;
  let count = 0;
  if (opcode === 0x43 || opcode === 0x44) reader.at += opcode === 0x43 ? 4 : 8;
  else if (opcode === 0x0e) count = reader.number() + 1;
  else if (opcode === 0x1c) count = reader.number();
  else if (opcode === 0xfc) count = AFTER_FC[reader.number()];
  else if ([0x11, 0x13].includes(opcode) || isWithin(0x28, 0x3e)) count = 2;
  else if ([0x02, LOOP, 0x04, 0x0c, 0x0d, 0x10, 0x12, 0xd0, 0xd2].includes(opcode)) count = 1;
  else if (isWithin(0x20, 0x26) || isWithin(0x3f, 0x42)) count = 1;
  for (; count > 0; count--) reader.number();
}

function withPauses(body: Uint8Array, pause: number[]): Uint8Array {
  const reader = new Reader(body);
  for (let locals = 2 * reader.number(); locals > 0; locals--) reader.number();
  const cuts = [0, reader.at];
  while (reader.at < body.length) {
    const opcode = reader.byte();
    skipOperands(opcode, reader);
    if (opcode === LOOP) cuts.push(reader.at);
  }
  return joined(
    cuts.flatMap((cut, index) => [index ? pause : [], body.subarray(cut, cuts[index + 1])]),
  );
}

/** Counts down at the start of each function and each turn of a loop, and at 0 calls support.c's `breathe`. */
export function stoppable(module: Uint8Array): Uint8Array<ArrayBuffer> {
  /** `i32.const` 2^20, which takes some milliseconds. */
  const FULL = [0x41, 0x80, 0x80, 0xc0, 0x00];
  let [fuel, breathe]: number[][] = [[], []];
  return withSections(module, (id, content) => {
    const reader = new Reader(content);
    const count = reader.number();
    if (id === SECTIONS.global) {
      fuel = numberBytes(count);
      return joined([
        numberBytes(count + 1),
        content.subarray(reader.at),
        [0x7f, 1, ...FULL, 0x0b],
      ]);
    }
    for (let left = id === SECTIONS.export ? count : 0; left > 0; left--) {
      const [name, , index] = [reader.sized(), reader.byte(), reader.number()];
      if (new TextDecoder().decode(name) === "breathe") breathe = numberBytes(index);
    }
    if (id !== SECTIONS.code) return content;
    const [get, set] = [0x23, 0x24].map((opcode) => [opcode, ...fuel]);
    // fuel -= 1; if (!fuel) { fuel = FULL; breathe(); }
    const pause = [
      ...get,
      0x41,
      1,
      0x6b,
      ...set,
      ...get,
      0x45,
      0x04,
      0x40,
      ...FULL,
      ...set,
      0x10,
      ...breathe,
      0x0b,
    ];
    const bodies = Array.from({ length: count }, () => withPauses(reader.sized(), pause));
    return joined([
      numberBytes(count),
      ...bodies.flatMap((body) => [numberBytes(body.length), body]),
    ]);
  });
}
