export { buildWorker as setup } from "./worker.ts";
