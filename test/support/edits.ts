import { diagnose } from "../../worker/judge/cpp/diagnostics/diagnose.ts";
import { errorsIn } from "../../worker/judge/cpp/messages/complaints.ts";
import { readSource } from "../../worker/judge/cpp/source.ts";
import { spliced } from "../../worker/judge/cpp/text.ts";
import * as editors from "../../worker/judge/mend/edits/index.ts";
import { proposalsOf } from "../../worker/judge/mend/list.ts";
import { programOf } from "./syntax.ts";

export const EDITORS = { ...editors };

export const around = (body) => `#include <bits/stdc++.h>
#define rep(i, n) for (int i = 0; i < (n); i++)
#define per(i, n) for (int i = (n) - 1; i >= 0; i--)
#define vec(type, name, size) vector<type> name(size)
using namespace std;
struct State { int a, b; } s[505];
int n, k, a[505], b[505];
double best, f[505][505];
void never() { n = k < 0; }
int main() { cin >> n >> k; ${body} }`;

/**
 * Each edit of an editor, as its grade, its kind and the lines that it changes. `code` stands in
 * `main`; or else it is a whole text, with what the compiler says of it.
 */
export async function outputOf(name, code) {
  const { text = around(code), said = "" } = code;
  const messages = said && `main.cpp:${said}`;
  const verdict = said.includes("error") ? "compile-error" : "format-error";
  const finding = { verdict, input: code.input ?? "9", output: "n?1", common: [] };
  const build = { source: readSource(text), language: "c++", messages };
  const diagnostics = diagnose(build, finding, []);
  const [firstError] = errorsIn(messages, text);
  const program = await programOf(text, { finding, diagnostics, firstError });
  const edits = [...proposalsOf(name, EDITORS[name], program)].filter(({ changes }) => changes[0]);
  return edits.map(({ changes, grade, kind, isPointedAt }) => {
    const lines = spliced(text, changes).split("\n");
    const changed = lines.filter((line, index) => line !== text.split("\n")[index]).join(" ");
    const shown = changed.replace(/^int main\(\) \{ cin >> n >> k; (.*) \}$/, "$1");
    return `${isPointedAt ? "pointed" : grade} ${kind}: ${shown.replace(/\s+/g, " ").trim()}`;
  });
}
