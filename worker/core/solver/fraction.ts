/** An exact rational number. The denominator is positive. */
export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

/** The exact value of `terms[0]/1 + terms[1]/2 + terms[2]/3 + …`, in lowest terms. */
export function harmonicSum(terms: number[]): Fraction {
  const primes = primeOfEachPrimePower(terms.length);
  let denominator = 1n;
  for (const prime of primes) denominator *= prime;

  let numerator = 0n;
  for (let i = 0; i < terms.length; i++) {
    numerator += (denominator / BigInt(i + 1)) * BigInt(terms[i]);
  }

  for (const prime of primes) {
    if (numerator % prime !== 0n) continue;
    numerator /= prime;
    denominator /= prime;
  }
  return { numerator, denominator };
}

/** The prime factors, with repeats, of the least common multiple of 1 to `limit`. */
function primeOfEachPrimePower(limit: number): bigint[] {
  const primes: bigint[] = [];
  const isComposite = new Uint8Array(limit + 1);
  for (let prime = 2; prime <= limit; prime++) {
    if (isComposite[prime]) continue;
    for (let multiple = prime * prime; multiple <= limit; multiple += prime) {
      isComposite[multiple] = 1;
    }
    for (let power = prime; power <= limit; power *= prime) primes.push(BigInt(prime));
  }
  return primes;
}

/** The fraction that a solution writes as "p/q". */
export function fromText(text: string): Fraction {
  const [numerator, denominator] = text.split("/").map(BigInt);
  return { numerator, denominator };
}

export function subtract(left: Fraction, right: Fraction): Fraction {
  return {
    numerator: left.numerator * right.denominator - right.numerator * left.denominator,
    denominator: left.denominator * right.denominator,
  };
}

/** A fraction rounded to `places` ≥ 1 decimals, halves away from zero, never with an exponent. */
export function toDecimal({ numerator, denominator }: Fraction, places: number): string {
  const size = numerator < 0n ? -numerator : numerator;
  const scaled = (2n * size * 10n ** BigInt(places) + denominator) / (2n * denominator);
  const digits = scaled.toString().padStart(places + 1, "0");
  const sign = numerator < 0n && scaled > 0n ? "-" : "";
  return `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The nearest double. Numerator and denominator may each be too large for one. */
export function toNumber(fraction: Fraction): number {
  return Number(toDecimal(fraction, 40));
}
