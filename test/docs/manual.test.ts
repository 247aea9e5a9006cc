import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { COMMAND, scratchFolder } from "../support/command.ts";
import { blocksIn, examplesIn, steady } from "../support/manual.ts";

const PAGES = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

// A user's folder, with the package installed and the command on the path.
const { folder, file } = scratchFolder();
mkdirSync(join(folder, "node_modules"));
symlinkSync(resolve("."), join(folder, "node_modules/lets-win-the-election"));
chmodSync(file("election", `#!/bin/sh\nexec node "${COMMAND}" "$@"\n`), 0o755);
file(".curlrc", "silent\n");
const env = { ...process.env, PATH: [folder, process.env.PATH].join(delimiter), CURL_HOME: folder };

function outputOf(command) {
  const local = command.replace("http://127.0.0.1:8788", inject("origin"));
  return spawnSync("sh", ["-c", `exec 2>&1; ${local}`], { cwd: folder, env, encoding: "utf8" })
    .stdout;
}

function anchorsOf(page) {
  const headings = readFileSync(page, "utf8").match(/(?<=^#+ ).+/gm);
  return headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  for (const [, name, body] of blocksIn(page)) if (name) file(name, body);

  test.each(examplesIn(page, "console"))("%s", (command, output) => {
    expect(steady(outputOf(command))).toBe(steady(output));
  });

  test("its links lead somewhere", () => {
    const broken = [...text.matchAll(/\]\((?!http)([^)#]+)#?([^)]*)\)/g)].filter(
      ([, path, anchor]) => {
        const target = join(dirname(page), path);
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
