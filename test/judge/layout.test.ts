import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

/** Each uses only those before it. Files beside the rooms are the words that all share, or the ways in. */
// biome-ignore format: many names a line
const ROOMS = ["wording", "score", "explain", "cpp", "assess", "instrument", "locate", "mend", "advice"];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(folder, name));
/** Types count too. */
const importsOf = (file) =>
  [...readFileSync(file, "utf8").matchAll(/ from "(\.[^"]+)"/g)].map(([, path]) =>
    join(dirname(file), path),
  );
const isInJudge = (file) => file.startsWith(join("worker", "judge"));
const roomOf = (file) => (isInJudge(file) ? ROOMS.indexOf(file.split(/[\\/]/)[2]) : -1);

test("the task and the Worker know nothing of the judge", () => {
  const files = [...filesIn("worker/core"), ...filesIn("worker/api"), "worker/index.ts"];
  expect(files.flatMap(importsOf).filter(isInJudge)).toEqual([]);
});

test("the judge's imports point one way, and make no circle", () => {
  const graph = new Map(
    filesIn("worker/judge").map((file) => [file, importsOf(file).filter(isInJudge)]),
  );
  for (const [file, others] of graph) {
    const above = others.filter((other) => roomOf(file) >= 0 && roomOf(other) > roomOf(file));
    expect(above, file).toEqual([]);
  }
  const sound = new Set();
  const visit = (file, path) => {
    expect(path, `${[...path, file].join(" → ")}`).not.toContain(file);
    if (!sound.has(file)) for (const other of graph.get(file)) visit(other, [...path, file]);
    sound.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
});
