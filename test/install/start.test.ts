import { expect, onTestFinished, test } from "vitest";
import { startSite } from "../support/site.ts";

test("npm start shows the address and requests, and ends when npm is told to", async () => {
  const { origin, log, stop } = await startSite(["npm", "start", "--silent", "--"]);
  onTestFinished(stop);
  const solve = () => fetch(`${origin}/api/v1/solve?input=1+1+1+1`);
  expect((await solve()).status).toBe(200);
  await expect.poll(log).toContain("GET /api/v1/solve 200");
  expect(log()).toMatch(/^Ready on http/);
  expect(log()).not.toMatch(/connected|Binding/);

  await stop();
  await expect(solve()).rejects.toThrow();
});
