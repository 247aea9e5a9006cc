import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { expect, test } from "vitest";

const ROOMS = ["judge", "source", "probe", "bottleneck", "fix"];
const FILES = readdirSync("worker/core", { recursive: true }).filter((name) =>
  name.endsWith(".ts"),
);
const roomOf = (file) => ROOMS.indexOf(file.split(/[\\/]/)[0]);

/** What a file of these rooms imports, types too. */
const importsOf = (file) =>
  [...readFileSync(join("worker/core", file), "utf8").matchAll(/ from "(\.[^"]+)"/g)]
    .map(([, path]) => normalize(join(dirname(file), path)))
    .filter((other) => roomOf(other) >= 0);

test("imports point one way, and make no circle", () => {
  const graph = new Map(
    FILES.filter((file) => roomOf(file) >= 0).map((file) => [file, importsOf(file)]),
  );
  for (const [file, others] of graph)
    expect(
      others.filter((other) => roomOf(other) > roomOf(file)),
      file,
    ).toEqual([]);
  const sound = new Set();
  const visit = (file, path) => {
    expect(path, `${[...path, file].join(" → ")}`).not.toContain(file);
    if (!sound.has(file)) for (const other of graph.get(file)) visit(other, [...path, file]);
    sound.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
});
