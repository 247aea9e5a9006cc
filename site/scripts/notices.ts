import { readFileSync } from "node:fs";
import { noticeOf, noticesFor } from "../../worker/scripts/notices.ts";

/** The compiler's package has no licence file, and its libraries are no packages, so we supply these. */
const COMPILER = "node_modules/@yowasp/clang/";

export function siteNotices(files: Set<string>): string {
  const { name, version } = JSON.parse(readFileSync(`${COMPILER}package.json`, "utf8"));
  const title = `${name} ${version}: Clang, LLD, libc++ and wasi-libc`;
  const others = [...files].filter((file) => !file.includes(COMPILER));
  return (
    noticesFor(others) + noticeOf(title, readFileSync("site/public/compiler-licence.txt", "utf8"))
  );
}
