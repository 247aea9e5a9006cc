// All that is known of how GCC, Clang and their linkers word things.

/** In GCC's words, and then in Clang's. The first kind that fits is taken; its groups are its terms. */
// biome-ignore format: one kind a line
const WORDINGS = {
  "unknown-standard": [/unrecognized command.line option .*-std=gnu/, /invalid value .*-std=gnu/],
  "too-many-errors": [undefined, /too many errors emitted/],
  "no-header": [/^(?:#error )?(\S+): No such file/, /^'(.+)' file not found/],
  "no-main": [/undefined reference to .(?:main|w?WinMain\S*)'/, /undefined symbol: _*main(?:_void|_argc_argv)?$|^\s*"_main", referenced|entry point must be defined/],
  "typeless-main": [/'main' with no type/, /type specifier (?:is required|for all)/],
  "main-type": [/'::main' must return/, /'main' must return/],
  "too-large": [/relocation truncated to fit|failed to convert GOTPCREL|size .*(?:of array|of variable).*(?:is too large|exceeds maximum)|total size of local objects/, /(?:relocation \S+|RIP relative reference|ARM64 ADRP) out of range|array is too large/],
  "out-of-room": [undefined, /memory too (?:small|large)|out of memory|section size/i],
  "only-declared": [/(?:incomplete type|undefined (?:template|reference to|symbol:)|only declared:|aggregate|variable).*?(?:atcoder|__gnu_pbds|__gnu_cxx|tr2)::(\w+)/],
  "unknown-name": [/'([\p{IDC}$]+)' (?:was not declared|undeclared|(?:in namespace 'std' )?does not name a|is not a member|has not been declared)|has no member named '(\p{IDC}+)'/u, /(?:undeclared identifier|unknown type name|no (?:member|template|type) named) '([\p{IDC}$]+)'/u],
  incomplete: [/std::(\w+)<.*(?:has initializer but incomplete|has incomplete) type/, /undefined template 'std::(\w+)/],
  undefined: [/undefined reference to .([\w:]+)/, /undefined symbol: ([\w:]+)(?:\(.*)?$|^\s*"_?(\w+).*", referenced/],
  "name-taken": [/(\w+)(?: ?[[(].*)?' redeclared as different kind|reference to '(\w+)' is ambiguous/, /redefinition of '(\w+)' as different kind/],
  "no-overload": [/no matching function for call to '(?:std::)?(\w+)(.*)/],
  ambiguous: [/is ambiguous|ambiguous overload/],
  conflict: [/redefinition|redeclared|no matching|ambiguous|conflicting|too long/, /cannot combine/],
  "sized-start": [undefined, /variable-sized object may not be initialized/],
  "not-constant": [undefined, /must be initialized by a constant expression/],
  "stray-byte": [/stray '\\[23]\d\d'/],
  stray: [/^stray '/],
  processor: [/target specific option mismatch|target.* is (?:unknown|not valid)/, /invalid feature/],
  "not-in-wasm": [undefined, /WASI|inline asm/],
  "expected-sign": [/^expected (?:'[,)]' or )?'([;)\]}])'(?: or '([;)\]}])')?/],
  "expected-declaration": [/^expected (?:declaration|unqualified-id|initializer)/],
  syntax: [/^expected|without a previous/, /^extraneous|unmatched/],

  "no-return": [/no return statement|control (?:reaches|may reach) end/, /non-void \w+ (?:'\w+' )?does not return/],
  "no-value": [/'(\w+)' is (?:used )?uninitialized(?! whenever| when passed)/],
  format: [/format '%\S*' expects argument of type (.+?), but argument \d+ has type (.+?)(?: \[-W.*)?$/, /format specifies type (.+?) but the argument has type (.+?)(?: \[-W.*)?$/],
  "format-too-few": [/expects a matching/, /more '%' conversions than/],
  "bad-turn": [/^iteration (\d+)\w* invokes undefined behavior/],
  "bad-index": [/^array subscript (-?\d+) is (?:above|below) array bounds/, /^array index (-?\d+) is (?:past the end|before the beginning)/],
  "zero-divisor": [/^division by zero \[/, /^(?:division|remainder) by zero is undefined/],
  overflow: [/^integer overflow in expression|shift count >= width of type/, /^overflow in expression/],
  "dead-local": [/(?:reference to|address of) local variable '(\w+)' returned/, /stack memory associated with (?:local variable|parameter) '(\w+)' returned/],

  // These two are our own words.
  "doubtful-name": [/^'(\w+)' is not declared in every version of GCC/],
  "slow-long-double": [/long double is done in software/],
} satisfies Record<string, (RegExp | undefined)[]>;

export type ComplaintKind = keyof typeof WORDINGS | "other";

export interface Meaning {
  kind: ComplaintKind;
  /** The names, signs, types or numbers that it speaks of. */
  terms: string[];
  /** Whether only Clang words it so. */
  isClang: boolean;
}

export function meaningOf(text: string): Meaning {
  for (const [kind, patterns] of Object.entries(WORDINGS)) {
    for (const [index, pattern] of patterns.entries()) {
      const terms = pattern?.exec(text)?.slice(1).filter(Boolean);
      if (terms) return { kind: kind as ComplaintKind, terms, isClang: index > 0 };
    }
  }
  return { kind: "other", terms: [], isClang: false };
}

/** A compiler's name for a type, as far as it matters to a format on a contest's machine. */
export function typeIn(description: string): { name?: string; isPointer: boolean } {
  const real = description.split("aka ").at(-1) ?? "";
  const [floating] = /long double|double|float/.exec(real) ?? [];
  const whole = /\blong\b/.test(real) ? "long long" : /\bint\b/.test(real) ? "int" : undefined;
  return { name: floating ?? whole, isPointer: real.includes("*") };
}

/** The syntax error that Python or Node tells of. */
export function scriptErrorIn(messages: string): { line: number; text: string } | undefined {
  const [, line] = /(?:", line |\.[cm]?js:)(\d+)/.exec(messages) ?? [];
  const [text] = /^(?:Syntax|Indentation|Tab)Error: .{0,200}/m.exec(messages) ?? [];
  return line && text ? { line: Number(line), text } : undefined;
}

/** The innermost line of the script's own in what Python or Node tells of an exception. */
export function scriptLineIn(errors: string): number | undefined {
  const frames = [...errors.matchAll(/File "(.*)", line (\d+)/g)];
  const own = frames.findLast(([, file]) => file === frames[0][1])?.[2];
  const line = own ?? /^ +at .*\.[cm]?js:(\d+)/m.exec(errors)?.[1];
  return line ? Number(line) : undefined;
}
