import { readdirSync, readFileSync } from "node:fs";

const RULE = "=".repeat(80);

export const noticeOf = (title: string, licence: string): string =>
  `${RULE}\n${title}\n${RULE}\n\n${licence.trim()}\n\n`;

/** The licences of the packages that some of these files belong to. */
export function noticesFor(files: Iterable<string>): string {
  const folders = new Set(
    [...files].flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const texts = readdirSync(folder)
      .filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file))
      .map((file) => readFileSync(`${folder}/${file}`, "utf8"));
    if (texts.length === 0) throw new Error(`${name} is bundled, and has no licence file`);
    return noticeOf(`${name} ${version} (${license})`, texts.join("\n"));
  });
  return `Let's Win the Election includes the following work of others.\n\n${notices.sort().join("")}`;
}
