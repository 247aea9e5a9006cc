// Runs in workerd, in front of the built Worker: the Fault header breaks one binding.
import worker from "./built.js";

const never = () => new Promise(() => {});
const rejects = (message) => () => Promise.reject(new Error(message));
const throws = () => {
  throw new Error("inner secret");
};

/** As in production: what is read is as old as the start of the wait. */
const slow = (store) => ({
  get: async (key) => (await Promise.all([store.get(key), scheduler.wait(90)]))[0],
  put: async (...args) => {
    console.log(JSON.stringify({ event: "put" }));
    await scheduler.wait(90);
    await store.put(...args);
  },
});

const FAULTS = {
  "read-rejects": { get: rejects("KV GET failed: 500") },
  "read-throws": { get: throws },
  "read-over-quota": { get: rejects("KV get() limit exceeded for the day.") },
  "read-hangs": { get: never },
  "write-rejects": { put: rejects("KV PUT failed: 429 Too Many Requests") },
  "write-throws": { put: throws },
  "write-over-quota": { put: rejects("KV put() limit exceeded for the day.") },
  "write-hangs": { put: never },
};

export default {
  fetch(request, env, context) {
    const fault = request.headers.get("Fault");
    const real = { get: env.CACHE.get.bind(env.CACHE), put: env.CACHE.put.bind(env.CACHE) };
    const broken = {
      ...env,
      CACHE: { ...real, ...(fault === "slow" ? slow(real) : FAULTS[fault]) },
    };
    if (fault === "limiter") broken.ADDRESS_LIMITER = { limit: rejects("limiter down") };
    return worker.fetch(request, broken, fault === "bug" ? { waitUntil: throws } : context);
  },
};
