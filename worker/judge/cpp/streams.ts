import { blocksAround, headOf, spelled, type Token } from "./tokens.ts";

const C_READERS = ["scanf", "getchar", "getchar_unlocked"];

/** Whether a token stands outside functions, in `main`, or in one that is named elsewhere. */
function isReached(code: Token[], index: number, depth = 0): boolean {
  const owners = blocksAround(code, index).map((brace) => ({
    brace,
    name: /(\w+) \(/.exec(spelled(headOf(code, brace)))?.[1],
  }));
  const { name, brace } = owners.findLast((owner) => owner.name) ?? {};
  if (!name || name === "main") return true;
  return (
    depth < 4 &&
    code.some(
      ({ text }, at) =>
        text === name &&
        blocksAround(code, at).some(
          (block) => block !== brace && /\(/.test(spelled(headOf(code, block))),
        ) &&
        !blocksAround(code, at).includes(Number(brace)) &&
        isReached(code, at, depth + 1),
    )
  );
}

/** Where a program switches synchronisation off, and then reads by both `cin` and C's functions. */
export function mixedStreamsIn(code: Token[]): Record<"unsync" | "cin" | "c", Token> | undefined {
  const first = (fits: (token: Token, index: number) => boolean): Token | undefined =>
    code.find((token, index) => fits(token, index) && isReached(code, index));
  const unsync = first(
    ({ text }, index) =>
      text === "sync_with_stdio" &&
      /^\( (?:false|0) \)$/.test(spelled(code.slice(index + 1, index + 4))),
  );
  if (!unsync) return undefined;
  const cin = first(({ text }, index) => text === "cin" && code[index + 1]?.text === ">>");
  const c = first(
    ({ text }, index) =>
      C_READERS.includes(text) && code[index + 1]?.text === "(" && code[index - 1]?.text !== ".",
  );
  return cin && c && { unsync, cin, c };
}
