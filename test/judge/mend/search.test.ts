// How the search proceeds, with a scripted draft and a scripted prover.
import { expect, test } from "vitest";
import { BUDGETS } from "../../../worker/judge/budget.ts";
import { candidatesOf } from "../../../worker/judge/mend/candidates.ts";
import { mendingsOf } from "../../../worker/judge/mend/search.ts";
import { parse, solve } from "../../../worker/library.ts";
import { PARSER_FILES, programOf } from "../../support/syntax.ts";

const editNamed = (name, grade = "likely") => ({
  name,
  grade,
  kind: "bound",
  changes: [{ start: 0, end: 0, text: `/*${name}*/` }],
});
const scoring = (points, more) => ({ board: [{ verdict: "accepted", points }], ...more });

/** `rounds` gives the edits for each path of earlier edits, and `proofs` what each path comes to. */
async function searched(rounds, proofs, leads = {}) {
  const program = await programOf("int main() {}");
  const tried = [];
  const pathOf = (steps) => steps.map(({ edit }) => edit.name).join("");
  const workshop = {
    rebuilt: async ({ path = "" }, changes) => ({
      run: true,
      path: path + changes.map(({ text }) => text[2]).join(""),
    }),
    roundOn: async ({ steps }) => ({
      program,
      note: () => {},
      inOrder: async function* () {
        yield* [...(rounds[pathOf(steps)] ?? "")].map((name) => editNamed(name));
      },
      leads: async () => [...(leads[pathOf(steps)] ?? "")].map((name) => editNamed(name)),
      prove: async (_edit, { path }) => {
        tried.push(path);
        return proofs[path] ?? {};
      },
    }),
  };
  const mendings = await Array.fromAsync(mendingsOf({ run: true }, workshop));
  return { tried, fixes: mendings.map(({ steps }) => pathOf(steps)) };
}

// biome-ignore format: one search a line
test.each([
  ["it ends at the first whole fix", [{ "": "abc" }, { b: scoring(100, { isFinal: true }) }], ["a", "b"], ["b"]],
  ["a whole fix follows a partial one, and a worse one does not", [{ "": "abc" }, { a: scoring(28), b: scoring(11), c: scoring(100, { isFinal: true }) }], ["a", "b", "c"], ["a", "c"]],
  ["progress leads to a second round", [{ "": "ab", a: "x" }, { a: { isProgress: true }, ax: scoring(100, { isFinal: true }) }], ["a", "b", "ax", "x"], ["ax"]],
  ["an edit that the fix does not need is dropped", [{ "": "a", a: "x" }, { a: { isProgress: true }, ax: scoring(100, { isFinal: true }), x: scoring(100) }], ["a", "ax", "x"], ["x"]],
  ["so does an edit that only the draft speaks for", [{ l: "x" }, { lx: scoring(100, { isFinal: true }) }, { "": "l" }], ["lx", "x"], ["lx"]],
  ["there is no third", [{ "": "a", a: "x", ax: "y" }, { a: { isProgress: true }, ax: { isProgress: true } }], ["a", "ax"], []],
  ["only a partial fix is followed up, once there is one", [{ "": "ab", a: "x", b: "y" }, { a: { isProgress: true }, b: scoring(28, { isProgress: true }) }], ["a", "b", "by"], ["b"]],
  ["a round keeps to its share of the proofs", [{ "": "abcdefghijklmnop" }, {}], [..."abcdefghijklmnop"].slice(0, BUDGETS.proofsInRound), []],
])("%s", async (_name, script, tried, fixes) => {
  expect(await searched(...script)).toEqual({ tried, fixes });
});

test("pointed edits come first, then those that the draft passes, each grade after its blind ones", async () => {
  const program = await programOf("int main() {}", {
    finding: { verdict: "wrong-answer", input: "1 1 7 9" },
  });
  const drafted = [editNamed("wrong"), editNamed("one-way"), editNamed("right", "rare")];
  const outcomeOf = (id, input) => ({
    output: id < 2 ? "0" : solve(parse(input)).answer,
    isCut: false,
    steps: 1,
    branches: id === 2 ? ["true"] : [],
  });
  const draft = {
    idOf: (edit) => drafted.indexOf(edit) + 1,
    run: async (ids, input) => ids.map((id) => outcomeOf(id, input)),
  };
  const specimen = {
    build: {},
    draftOf: async () => draft,
    pause: async () => {},
    options: { parserFiles: PARSER_FILES },
  };
  const fates = {};
  const routes = {
    pointed: [editNamed("pointed")],
    drafted,
    blind: [editNamed("early"), editNamed("late", "remote")],
  };
  const candidates = candidatesOf(specimen, program, routes, ({ name }, fate) => {
    fates[name] = fate;
  });
  const order = await Array.fromAsync(candidates.inOrder(), ({ name }) => name);
  expect([order, fates]).toEqual([
    ["pointed", "early", "right", "late"],
    { wrong: "refuted", "one-way": "withheld" },
  ]);
});
