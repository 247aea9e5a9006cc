// Installs the package outside the checkout, and uses it on Node 20. Needs the npm registry.
import { execSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { SAMPLE_3 } from "../support/campaigns.ts";
import { scratchFolder } from "../support/command.ts";

const { folder } = scratchFolder();
const NOT_SOURCE = [".git", ".wrangler", "dist", "node_modules"];

const USER_PROGRAM = `
import { type Solution, check, generate, InputError, parse, solve } from "lets-win-the-election";
const solution: Solution = solve(parse("3 3 1 5 2 3 4 5"));
// @ts-expect-error The types are real, so a misspelt field is caught.
solution.huors;
export const seen = [solution.fraction, check({ k: 1, states: [{ a: 5 }] }, "5").verdict, generate({ n: 4 }).states.length, InputError.name];
`;

function run(command, cwd, input) {
  const PATH = [join(folder, "node-20/node_modules/.bin"), process.env.PATH].join(delimiter);
  return execSync(command, {
    cwd,
    input,
    env: { ...process.env, PATH },
    encoding: "utf8",
    stdio: "pipe",
  });
}

function install(name, specifier) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(
    join(project, "package.json"),
    JSON.stringify({ type: "module", allowScripts: { node: true } }),
  );
  run(`npm install --prefer-offline --no-audit --allow-git=root "${specifier}"`, project);
  return project;
}

/** The files as they are now, committed or not. A build in the checkout would disturb other tests. */
function copyOfSource(name) {
  const copy = join(folder, name);
  for (const name of readdirSync(".").filter((name) => !NOT_SOURCE.includes(name))) {
    cpSync(name, join(copy, name), { recursive: true });
  }
  return copy;
}

function tarball() {
  const source = copyOfSource("packed");
  symlinkSync(resolve("node_modules"), join(source, "node_modules"), "junction");
  run(`npm pack --pack-destination "${folder}"`, source);
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

function gitUrl() {
  const source = copyOfSource("repository");
  run(
    "git init && git add . && git -c user.name=test -c user.email=test@example.invalid commit -m test",
    source,
  );
  return `git+${pathToFileURL(source)}`;
}

beforeAll(() => void install("node-20", "node@20.20.2"), 600_000);

describe.each([
  ["tarball", tarball],
  ["git", gitUrl],
])("installed from %s", (name, specifier) => {
  let project = "";
  beforeAll(() => {
    project = install(name, specifier());
  }, 600_000);

  test("holds the built code and the licence, and needs only these packages", () => {
    const installed = readdirSync(join(project, "node_modules")).filter((name) => name[0] !== ".");
    expect(installed).toEqual([
      "@exodus",
      "@koromix",
      "commander",
      "crc-32",
      "csv-stringify",
      "diff",
      "iconv-lite",
      "jschardet",
      "jsonc-parser",
      "koffi",
      manifest.name,
      "safer-buffer",
      "valibot",
    ]);
    expect(readdirSync(join(project, "node_modules", manifest.name))).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
  });

  test("holds the parser, with its notices, and no native build", () => {
    const dist = join(project, "node_modules", manifest.name, "dist");
    const files = readdirSync(dist, { recursive: true }).map((name) => join(dist, name));
    expect(files.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThan(6e6);
    expect(files.filter((file) => /\.(node|gyp)$/.test(file))).toEqual([]);
    expect(readFileSync(join(dist, "NOTICES.txt"), "utf8")).toMatch(
      /tree-sitter-cpp.*web-tree-sitter/s,
    );
  });

  test("finds a fix on Node 20", () => {
    const election = join(project, "node_modules/.bin/election");
    const example = resolve("site/app/judge/example.cpp");
    expect(run(`"${election}" judge --subtask 3 "${example}" || true`, project)).toContain(
      "on line 24. With that one change",
    );
  });

  test("the command works on Node 20", () => {
    expect(run("node --version", project)).toMatch(/^v20\./);
    const election = join(project, "node_modules/.bin/election");
    expect(run(`"${election}"`, project, SAMPLE_3)).toBe("11.500000000000000\n");
    expect(run(`"${election}" stress --cases 3 -- "${election}" 2>&1`, project)).toContain(
      "Passed all",
    );
  });

  test("the library works on Node 20, and its types check", () => {
    writeFileSync(join(project, "user.ts"), USER_PROGRAM);
    run(`"${resolve("node_modules/.bin/tsc")}" --strict --module nodenext user.ts`, project);
    const printed = run(
      `node -e "import('./user.js').then((user) => console.log(user.seen.join()))"`,
      project,
    );
    expect(printed).toBe("11/2,accepted,4,InputError\n");
  });
});
