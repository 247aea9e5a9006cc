// URL-encoded text is read as bytes: a campaign in it may be in any encoding, and the platform assumes UTF-8.

/** A name and its value, from a link, a form or JSON. A name that was given no value has `undefined`. */
export type Field<Value = unknown> = [name: string, value: Value];

const [PERCENT, PLUS, SPACE] = [0x25, 0x2b, 0x20];
/** By byte; NaN for what is no hexadecimal digit. */
const HEX_VALUES = Float32Array.from({ length: 256 }, (_, byte) =>
  Number.parseInt(String.fromCharCode(byte), 16),
);
const FIELD = /(?=[^&])([^&=]*)(=[^&]*)?/g;
/** What HTML's `&amp;`, a byte-order mark, stray spaces or a list's brackets leave around a name. */
const NAME = /^(?:amp;|#0*38;|\W){0,20}([\w-]+)\s*(?:\[\d*\])?$/;
const UTF_8 = new TextDecoder();

/** One character for each byte: enough to find a form's fields, and far cheaper than UTF-8. */
export function byteText(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes);
}

export function bareName(name: string): string {
  return NAME.exec(name)?.[1] ?? name;
}

/** The fields of a query or of a URL-encoded form. */
export function encodedFields(bytes: Uint8Array): Field<Uint8Array | undefined>[] {
  return Array.from(byteText(bytes).matchAll(FIELD), ({ 0: field, 1: name, 2: value, index }) => {
    const part = (from: number, to: number): Uint8Array =>
      percentDecode(bytes.subarray(index + from, index + to));
    return [
      /^\w*$/.test(name) ? name : bareName(UTF_8.decode(part(0, name.length))),
      value === undefined ? value : part(name.length + 1, field.length),
    ];
  });
}

export function percentDecode(value: Uint8Array): Uint8Array {
  const bytes = value.slice();
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const mayEscape = bytes[i] === PERCENT && i + 2 < bytes.length;
    const escaped = mayEscape ? 16 * HEX_VALUES[bytes[i + 1]] + HEX_VALUES[bytes[i + 2]] : -1;
    if (escaped >= 0) i += 2;
    bytes[length++] = escaped >= 0 ? escaped : bytes[i] === PLUS ? SPACE : bytes[i];
  }
  return bytes.subarray(0, length);
}
