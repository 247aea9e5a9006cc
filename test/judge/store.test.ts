// The workbench's store, on a device that refuses all storage. test/browser has the device that works.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { counterIn } from "../../site/app/judge/kept/counter.ts";
import { storeOf } from "../../site/app/judge/kept/store.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const refuse = () => {
  throw new Error("refused");
};
const setClockBack = () => vi.setSystemTime(Date.now() - 600_000);

function newStore() {
  const device = new Proxy({}, { get: () => async () => refuse() });
  const nothing = () => {};
  const store = storeOf(
    { source: "", at: 0, unsaved: [], isOnDevice: true },
    {
      device,
      counter: counterIn(refuse),
      writeTab: () => true,
      ...{ wipeTab: nothing, wipeDevice: nothing, tellOtherTabs: nothing },
      onForget: () => store.type("", true),
    },
  );
  return { ...store, listed: async () => (await store.list()).map(({ source }) => source) };
}

test("the list keeps its order when the clock is set back, and shows the clock's times", async () => {
  const { type, keep, list } = newStore();
  type("first", true);
  setClockBack();
  type("second", true);
  keep();
  expect(await list()).toMatchObject([
    { source: "second", writtenAt: Date.now() },
    { source: "first", writtenAt: Date.now() + 600_000 },
  ]);
});

test("tabs share one count", () => {
  const shared = new Map();
  const storage = { getItem: (key) => shared.get(key), setItem: shared.set.bind(shared) };
  const earlier = counterIn(() => storage).next();
  setClockBack();
  expect(counterIn(() => storage).next()).toBe(earlier + 1);
});

test("a short program is kept whole once it is all deleted, key by key too", async () => {
  const { type, listed } = newStore();
  for (const text of ["int", "int a;", "int a", "int", "i", "", "other"]) type(text, false);
  expect(await listed()).toEqual(["int a;"]);
});

test("a forgotten program is gone until it is brought back, and then so is the notice", async () => {
  const { type, keep, forget, bringBack, list, listed, state } = newStore();
  type("mine!", false);
  type("mine", false);
  keep();
  const [kept] = await list();
  forget("mine");
  expect([await listed(), state().isForgotten]).toEqual([[], true]);
  bringBack(kept);
  expect([await listed(), state().isForgotten]).toEqual([["mine"], false]);
});

test("a refusal reaches whoever listens", async () => {
  const { type, subscribe, state } = newStore();
  const heard = [];
  subscribe(() => heard.push(state().isOnDevice));
  type("mine", false);
  await vi.advanceTimersByTimeAsync(0);
  expect(heard).toEqual([true, false]);
});
