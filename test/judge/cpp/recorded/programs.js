// What the recorded messages are about. `»` marks where the first complaint must point.
const HEAD = "#include <algorithm>\n#include <cmath>\n#include <cstdio>\nusing namespace std;\n";

/** Each with the kind of its first complaint, and that one's first term. */
// biome-ignore format: one program a line
export const MARKED = {
  tabs: ["int main() {\n\tint a = 0;\n\t\tif (a)\ta = »b;\n}", "unknown-name", "b"],
  "wide letters": ['int main() {\n\tputs("選挙で勝とう"); /* é */ »sotr(1);\n}', "unknown-name", "sotr"],
  "an adapted line": ['int main() {\n  freopen("a", "r", stdin); system("pause"); return »x;\n}', "unknown-name", "x"],
  "a semicolon": ["int main() {\n\tint a = 0;\n\ta += 1»\n\treturn a;\n}", "expected-sign", ";"],
  "a taken name": ["int x1, »y1;\nint main() {}", "name-taken", "y1"],
  "an ambiguous name": ["int next[5];\nint main() { return »next[0]; }", "name-taken", "next"],
  "two types for min": ["int main() { return min(1, 2.0); }", "no-overload", "min"],
  "no header": ["#include »<algoritm>\nint main() {}", "no-header", "algoritm"],
  "no main": ["int mian() { return 0; }", "no-main"],
  "a format": ['int main() { printf("%d", 1.5); }', "format", "'int'"],
  "a constant index": ["int a[5];\nint main() { return a[5]; }", "bad-index", "5"],
  "no operator<": ["struct S {} s[5];\nint main() {\n  sort(s, s + 5);\n}", "other"],
};

export const sourceOf = (name) => HEAD + MARKED[name][0].replace("»", "");
export const offsetOf = (name) => (HEAD + MARKED[name][0]).indexOf("»");
