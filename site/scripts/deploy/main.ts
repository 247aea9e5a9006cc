import "../build.ts";
import { publishSite } from "./site.ts";
import { publishWorker } from "./worker.ts";

// The site is bound to the Worker, which must therefore come first.
publishWorker();
const address = publishSite();
console.log(`\nThe site's lasting address is ${address}`);
console.log("Share that one: the address above it belongs to this deployment alone.");
console.log(`To prove that it works:\n\n  npm run verify -- ${address}`);
