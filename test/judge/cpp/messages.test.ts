import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { complaintsIn, tellingErrors } from "../../../worker/judge/cpp/messages/complaints.ts";
import { MARKED, offsetOf, sourceOf } from "./recorded/programs.js";

describe.each(["gcc-9", "gcc-12", "gcc-16", "clang-14", "clang-22"])("%s", (compiler) => {
  const recorded = JSON.parse(readFileSync(`test/judge/cpp/recorded/${compiler}.json`, "utf8"));

  test.each(Object.entries(MARKED))("%s", (name, [, kind, term]) => {
    const [first] = complaintsIn(recorded[name].join("\n"), sourceOf(name));
    expect([first.kind, first.terms[0]]).toEqual([kind, term]);
    if (offsetOf(name) >= 0) expect(first.places[0].offset).toBe(offsetOf(name));
    if (kind === "name-taken") expect(first.citesLibrary).toBe(true);
  });

  test("an error inside the library is told at the line that led there, in its telling words", () => {
    expect(tellingErrors(recorded["no operator<"].join("\n"))).toMatch(
      /^main\.cpp:7:\d+: error: (no match for 'operator<'|invalid operands to binary)/,
    );
  });
});
