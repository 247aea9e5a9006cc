// It keeps every core busy, so it stands apart from the tests that wait for a browser.
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { judge, scratchFolder } from "../support/command.ts";

const { file } = scratchFolder();

function keepBusy(each) {
  const busy = Array.from({ length: each * availableParallelism() }, () =>
    // Each ends with this process, even if that is killed.
    spawn("sh", ["-c", "while kill -0 $PPID; do :; done"], { detached: true, stdio: "ignore" }),
  );
  onTestFinished(() => {
    for (const child of busy) child.kill("SIGKILL");
  });
}

test("a busy machine costs no points", () => {
  keepBusy(8);
  const spins = `#include <stdio.h>
#include <time.h>
int main(void) {
  int n, k, a[500], b, sum = 0;
  scanf("%d %d", &n, &k);
  for (int i = 0; i < n; i++) scanf("%d %d", a + i, &b);
  while (n == 400 && clock() < CLOCKS_PER_SEC / 2);
  for (int hours = 1; k; hours++) for (int i = 0; i < n; i++) if (k && a[i] == hours) sum += hours, k--;
  printf("%d", sum);
}`;
  expect(judge("--no-fix", "--subtask", "1", "--timeout", "1", file("main.c", spins)).score).toBe(
    5,
  );
});

test("nor does it bend a power of N", () => {
  keepBusy(1);
  const { bottleneck, advice } = judge("--no-fix", "docs/guide/quartic.cpp");
  expect([bottleneck.exponent, advice.lesson]).toEqual([4, "factor"]);
});
