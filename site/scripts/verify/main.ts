import { verify } from "./verify.ts";

const [address = "", ...more] = process.argv.slice(2);
const isLocal = /^(?:localhost|127\.|\[::1\])/.test(address);
const url = URL.parse(address.includes("://") ? address : `http${isLocal ? "" : "s"}://${address}`);
if (!url?.protocol.startsWith("http") || address.startsWith("-") || more.length > 0) {
  console.error("Usage: npm run verify -- ADDRESS, such as http://127.0.0.1:8788");
  process.exit(2);
}

console.log(`Checking ${url.origin}. This can take up to three minutes.`);
// The live site is compared with what this checkout builds.
await import("../build.ts");
const isSound = await verify(url.origin, console.log);
console.log(isSound ? "The site works." : "The site has a fault.");
process.exitCode = isSound ? 0 : 1;
