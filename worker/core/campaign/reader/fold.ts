/** What every invisible character folds to. */
export const INVISIBLE = "\u200b";

/** Few enough characters to pass as arguments. */
const BLOCK = 4096;

const LOOKALIKES: Record<string, string> = {
  " ": "\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000",
  "\n": "\u0085\u2028\u2029",
  // U+30FC is what a Japanese keyboard types for "-".
  "-": "\u02d7\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u30fc\ufe58\ufe63\uff70",
  '"': "\u201c\u201d\u201e",
  "'": "\u2018\u2019",
  ",": "\u3001",
  [INVISIBLE]:
    "\u001a\u00ad\u034f\u061c\u180e\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u2060\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069\ufe0e\ufe0f\ufeff",
};

/** By character code; zero where a character stays. */
const PLAIN = new Uint16Array(2 ** 16);
for (const [plain, lookalikes] of Object.entries(LOOKALIKES)) {
  for (const lookalike of lookalikes) PLAIN[lookalike.charCodeAt(0)] = plain.charCodeAt(0);
}
// The full-width forms mirror ASCII from "!" to "~".
for (let code = 0x21; code <= 0x7e; code++) PLAIN[code + 0xfee0] = code;

/**
 * Swaps lookalikes for ASCII, one for one, so that columns stay true.
 * Unicode's own NFKC would not do: it reads "10²" as 102.
 */
export function fold(text: string): string {
  if (!/[^\t-\r -~\ufffd]/.test(text)) return text;
  let folded = "";
  for (let start = 0; start < text.length; start += BLOCK) {
    const codes: number[] = Array(Math.min(BLOCK, text.length - start));
    for (let i = 0; i < codes.length; i++) {
      const code = text.charCodeAt(start + i);
      codes[i] = PLAIN[code] || code;
    }
    folded += String.fromCharCode(...codes);
  }
  return folded;
}
