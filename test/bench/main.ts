import { cpus } from "node:os";
import { CACHE, setup as fillCache } from "../support/headers.ts";
import { benchAdvice, benchFresh, benchUnseen } from "./advice.ts";
import { benchBill } from "./bill.ts";
import { benchBottleneck, benchBottleneckAside } from "./bottleneck.ts";
import { benchBrowserFix } from "./browser-fix.ts";
import { benchBrowserJudge } from "./browser-judge.ts";
import { benchBudget } from "./budget.ts";
import { benchClass } from "./class.ts";
import { benchBugs, benchFix } from "./fix.ts";
import { benchFloor } from "./floor.ts";
import { benchJudge } from "./judge.ts";
import { benchPage } from "./page.ts";
import { benchScale } from "./scale.ts";
import { benchSolver } from "./solver.ts";
import { benchWorker } from "./worker.ts";

const PARTS = {
  judge: benchJudge,
  advice: benchAdvice,
  fresh: benchFresh,
  unseen: benchUnseen,
  class: benchClass,
  scale: benchScale,
  fix: benchFix,
  bugs: benchBugs,
  bill: benchBill,
  bottleneck: benchBottleneck,
  aside: benchBottleneckAside,
  browser: benchBrowserJudge,
  "browser-fix": benchBrowserFix,
  floor: benchFloor,
  solver: benchSolver,
  worker: benchWorker,
  budget: benchBudget,
  page: benchPage,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (chosen.some((part) => !(part in PARTS))) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join("] [")}]`);
  process.exit(2);
}

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n`);
// The figures are those of a filled cache.
process.env.ELECTION_CACHE = CACHE;
await fillCache();
for (const part of chosen) await PARTS[part]();
