// To start Clang takes longer than to judge. One tab keeps it going, and the other tabs of that
// process are then given its machine code and its headers.
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { newVisitor, ORIGIN, tabOf } from "../../support/browser.ts";
import { atJudge, LONG } from "../../support/judge-page.ts";

const { context } = await newVisitor();
afterAll(() => context.close());

const keeper = await context.newPage();
beforeAll(async () => {
  await keeper.goto("/judge");
  await keeper.fill("#source", "int main() { oops }");
  await keeper.locator(".cm-gutterElement.marked-fault").waitFor(LONG);
  await keeper.getByRole("button", { name: "Forget this program" }).click();
}, LONG.timeout);

/** A new tab on the judge page, which finds no program and no input kept. */
export async function judging({ viewport } = {}, path = "/judge") {
  const session = await context.newCDPSession(keeper);
  await session.send("Storage.clearDataForOrigin", {
    origin: ORIGIN,
    storageTypes: "indexeddb,local_storage",
  });
  const page = await context.newPage();
  if (viewport) await page.setViewportSize(viewport);
  onTestFinished(() =>
    Promise.all(
      context
        .pages()
        .slice(1)
        .map((tab) => tab.close()),
    ),
  );
  return atJudge(await tabOf(page, path));
}
