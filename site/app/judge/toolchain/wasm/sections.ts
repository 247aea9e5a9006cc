// Just enough of WebAssembly's binary format to change a section of a module.

export class Reader {
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  byte(): number {
    return this.bytes[this.at++];
  }

  /** A LEB128 number. Of a signed or a long one, only the length is right. */
  number(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 0x80) {
      byte = this.byte();
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  /** Bytes that follow their own count. */
  sized(): Uint8Array {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}

export const numberBytes = (value: number): number[] =>
  value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...numberBytes(value >>> 7)];

export function joined(parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export const SECTIONS = { memory: 5, global: 6, export: 7, code: 10 };
const HEADER_BYTES = 8;

/** The module with each section as `change` gives it back. They come in the module's order. */
export function withSections(
  module: Uint8Array,
  change: (id: number, content: Uint8Array) => Uint8Array,
): Uint8Array<ArrayBuffer> {
  const reader = new Reader(module.subarray(HEADER_BYTES));
  const parts: ArrayLike<number>[] = [module.subarray(0, HEADER_BYTES)];
  while (reader.at < reader.bytes.length) {
    const id = reader.byte();
    const content = change(id, reader.sized());
    parts.push([id, ...numberBytes(content.length)], content);
  }
  return joined(parts);
}

/** Lets another thread watch the memory. The linker would do so only for a library built with threads. */
export const withSharedMemory = (module: Uint8Array): Uint8Array<ArrayBuffer> =>
  withSections(module, (id, content) =>
    id === SECTIONS.memory ? content.with(1, content[1] | 2) : content,
  );
