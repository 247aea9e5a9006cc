// Follows `#if` and its kin as a contest's machine would, as far as the text alone can tell.
import type { Token } from "./token.ts";

/** Undefined where only a compiler knows. Then no branch counts as skipped. */
type Truth = boolean | undefined;

const ON_A_JUDGE = { ONLINE_JUDGE: true, __GNUC__: true, __linux__: true, __cplusplus: true };
const ELSEWHERE = /^(?:_?WIN(?:32|64)|_MSC_VER|__APPLE__|_+(?:DEBUG|LOCAL)\w*)$/i;

export function markSkipped(directives: Token[][], tokens: Token[]): void {
  const macros = new Map<string, Truth>(Object.entries(ON_A_JUDGE));
  const isDefined = (name: string): Truth =>
    macros.has(name)
      ? macros.get(name)
      : name[0] === "_" && !ELSEWHERE.test(name)
        ? undefined
        : false;
  const open: { holds: Truth; wasTaken: boolean }[] = [];
  const isSkipping = (): boolean => open.some(({ holds }) => holds === false);
  const skipsAfter = new Map<Token, boolean>();

  for (const [hash, ...words] of directives) {
    const [, name = "", ...rest] = words.map(({ text }) => text);
    const truthOf: Record<string, () => Truth> = {
      ifdef: () => isDefined(name),
      ifndef: () => not(isDefined(name)),
      if: () => evaluate([name, ...rest].join(" "), isDefined),
    };
    const kind = `${hash.directive}`;
    if (Object.hasOwn(truthOf, kind)) {
      const holds = truthOf[kind]();
      open.push({ holds, wasTaken: holds === true });
    } else if (kind === "else" || kind === "elif") {
      const { holds: before, wasTaken } = open.pop() ?? { holds: undefined, wasTaken: false };
      const holds = wasTaken ? false : kind === "elif" ? truthOf.if() : not(before);
      open.push({ holds, wasTaken: wasTaken || holds === true });
    } else if (kind === "endif") open.pop();
    else if ((kind === "define" || kind === "undef") && !isSkipping()) {
      macros.set(name, open.every(({ holds }) => holds) ? kind === "define" : undefined);
    }
    skipsAfter.set(hash, isSkipping());
  }

  let isSkipped = false;
  for (const token of tokens) {
    isSkipped = skipsAfter.get(token) ?? isSkipped;
    token.isSkipped = isSkipped;
  }
}

const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

/** Takes `||` of `&&` of plain terms. */
function evaluate(condition: string, isDefined: (name: string) => Truth): Truth {
  const bare = condition.replace(/defined \( (\w+) \)/g, "defined $1");
  if (bare.includes("(") && /&&|\|\|/.test(bare)) return undefined;
  const termOf = (term: string): Truth => {
    const [, negation, test, name] = /^(! )?(defined )?(\w+)$/.exec(term) ?? [];
    if (!name) return undefined;
    const truth = /^\d+$/.test(name) ? Number(name) > 0 : isDefined(name);
    const isValueUnknown = truth && !test && !/^\d|^ONLINE_JUDGE$/.test(name);
    return isValueUnknown ? undefined : negation ? not(truth) : truth;
  };
  const some = (truths: Truth[]): Truth =>
    truths.includes(true) || (truths.includes(undefined) ? undefined : false);
  return some(
    bare.split(" || ").map((terms) => not(some(terms.split(" && ").map(termOf).map(not)))),
  );
}
