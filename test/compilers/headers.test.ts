// The table of what GCC's headers bring along, held against the GCC of this machine.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { localToolchain } from "../../worker/cli/toolchain/compiler.ts";
import { lacksIn } from "../../worker/judge/cpp/headers/lacking.ts";
import { build, judgeBuild } from "../../worker/library.ts";
import { ASKED, NAMES, namesWith } from "../headers/ask.ts";
import { marksIn } from "../support/programs.ts";

const including = (headers) => headers.map((name) => `#include <${name}>\n`).join("");

test("a name that is surely lacking is refused by g++, and one that is not lacking is taken", () => {
  const agrees = fc.property(fc.subarray(ASKED, { minLength: 1, maxLength: 4 }), (headers) => {
    const [known, lackOf] = [namesWith("g++", headers), lacksIn(including(headers))];
    const isDenied = ({ name }) => (known.includes(name) ? lackOf(name)?.isSure : !lackOf(name));
    expect(NAMES.filter(isDenied)).toEqual([]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 15, examples: [[["iostream", "vector"]]] });
});

// biome-ignore format: one program a line
test.each([
  ["int a[2]; sort(a, a + 2);", "", false],
  ["cout << setprecision(3);", "", false],
  ['printf("%d", min(1, 2));', "", true],
  ["int a[2]; sort(a, a + 2);", "void sort(int *, int *) {}", true],
  ["int list = 1, *set = &list; return *set;", "#define SORT(v) sort(v.begin(), v.end())", true],
  ["return S().count();", "struct S { int n; int count() { return n; } };", true],
  ["", "template <class T> void unused(T &v) { reverse(v.begin(), v.end()); }", true],
])("with <iostream> and <vector>, g++ and Clang agree on %j after %j", async (body, above, isTaken) => {
  const source = `${including(["iostream", "vector"])}using namespace std;\n${above}\nint main() { ${body} }`;
  for (const CXX of ["g++", "clang++ -stdlib=libc++"]) {
    process.env.CXX = CXX;
    const built = await build(source, localToolchain(".", [], 1024));
    expect(!!built.run, CXX).toBe(isTaken);
    if (!isTaken) expect(marksIn(await judgeBuild(built))).toEqual(["compile-error 5"]);
  }
});
