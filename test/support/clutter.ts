import { seededRandom, shuffle } from "../../worker/core/cases/random.ts";
import { above } from "./programs.ts";

/** What contestants leave in a program, none of which changes what it does. */
const PIECES = [
  "#define DEBUG 0\n#if DEBUG\nint trace[505];\n#endif",
  "#if __cplusplus < 201103L\nint legacy[9];\n#else\nlong modern[9];\n#endif",
  '#ifdef LOCAL\nvoid pause_here() { system("sleep 1"); }\n#endif',
  "map<int, int[3]> triples;",
  "namespace spare { int cells[9]; struct Heap { int count; void remove(int key) { count -= key; } }; }",
  "int twin(int clone) { int kill = clone, &fork = kill; return fork; }",
  "struct Matrix { double cells[2][2]; } unit[2], *rows[4];\nint (*handlers[3])(int);",
  "template <class T> void unused(T &list) { list.remove(0); }",
  [
    "#define C0 0",
    ...Array.from({ length: 2500 }, (_, at) => `#define C${at + 1} C${at}`),
    "int chained = C2500;",
  ].join("\n"),
];

/** Seeded mixes of those pieces, the first of which has them all. Each is an edit for `cubicWith`. */
export const CLUTTER = [PIECES, shuffle(PIECES.slice(0, -1), seededRandom(37)).slice(0, 5)].map(
  (pieces) => above(pieces.join("\n")),
);
