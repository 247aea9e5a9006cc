import { expect, test } from "vitest";
import { unfolded } from "../../../worker/judge/cpp/macros.ts";
import { pastingsIn } from "../../../worker/judge/cpp/pasted.ts";
import { pruned } from "../../../worker/judge/cpp/prune.ts";
import { spliced } from "../../../worker/judge/cpp/text.ts";
import { spelled, tokensOf } from "../../../worker/judge/cpp/tokens.ts";
import { listEdits } from "../../../worker/judge/mend/list.ts";
import { libraryOf } from "../../support/library.ts";
import { above, atStart, cubicWith } from "../../support/programs.ts";
import { programOf } from "../../support/syntax.ts";

test("an unused library is blanked, and all that can run keeps its place", () => {
  const used = `#define CALL helper()
int inner() { return 1; }
int helper() { return inner(); }
struct Start { Start() { puts(""); } } start;
struct Key { int x; };
bool operator<(Key x, Key y) { return x.x < y.x; }
namespace mine { int nested() { return 2; } int idle() { return 3; } }
int broken() { return 4; }`;
  const source = cubicWith(above(`${used}\n${libraryOf(2000)}`), atStart("CALL; mine::nested();"));
  const text = pruned(source, [10]);
  const names = ["inner", "helper", "Start", "Key", "nested", "idle", "broken", "Heap0", "cross0"];
  expect(names.filter((name) => !text.includes(name))).toEqual(["idle", "Heap0", "cross0"]);
  expect([text.length, text.indexOf("int main")]).toEqual([
    source.length,
    source.indexOf("int main"),
  ]);
  expect(tokensOf(text).length).toBeLessThan(2500);
});

test("a long sum adds no edits of its own", async () => {
  const countWith = async (terms) =>
    (await listEdits(await programOf(cubicWith(atStart(`k = 0${" + 0".repeat(terms)};`))))).length;
  expect(await countWith(300)).toBe(await countWith(100));
});

test.each([
  [
    "#define Z(a, b) memset(a, b, sizeof a)\n#define I 63\nZ(f, I);",
    "memset ( f , 63 , sizeof f ) ;",
  ],
  ["#define f(x) f(x + 1)\nf(f(1))", "f ( f ( 1 + 1 ) + 1 )"],
  ["#define P(x, ...) g(x, __VA_ARGS__)\nP(1, (2, 3), 4) P", "g ( 1 , ( 2 , 3 ) , 4 ) P"],
])("macros unfold: %j", (text, code) => {
  expect(spelled(unfolded(tokensOf(text), text))).toBe(code);
});

const CODE = "#include <set>\nint main() {\n  return 1 < 2 && 3;\n}\n";
test.each([
  ["a chat's answer", `Here it is:\n\`\`\`c++\n${CODE}\`\`\`\nGood luck`],
  ["a closing fence alone", `${CODE}\`\`\`\n`],
  [
    "numbers with dots",
    CODE.replace(/^(?=.)/gm, (_, at) => `${CODE.slice(0, at).split("\n").length}. `),
  ],
  ["numbers in a column of their own", `1\n2\n3\n4\n${CODE}`],
  ["entities", CODE.replaceAll("&", "&amp;").replaceAll("<", "&#60;").replaceAll(">", "&gt;")],
  ["nothing", CODE],
])("pasted with the code: %s", (_name, text) => {
  expect(
    spliced(
      text,
      pastingsIn(text).flatMap(({ splices }) => splices),
    ).trim(),
  ).toBe(CODE.trim());
});
