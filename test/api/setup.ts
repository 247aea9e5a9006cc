export { buildWorker as setup } from "../support/worker.ts";
