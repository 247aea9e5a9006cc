import { readFileSync } from "node:fs";

/** A page's code blocks, each as its language, its file name if it has one, and its text. */
export function blocksIn(page) {
  const blocks = readFileSync(page, "utf8").matchAll(/^```([\w-]+) ?(.*)\n([\s\S]*?)^```/gm);
  return [...blocks].map((block) => block.slice(1));
}

/** The commands in a page's blocks of one language, each with the output shown. */
export function examplesIn(page, language) {
  return blocksIn(page)
    .filter(([each]) => each === language)
    .flatMap(([, , body]) => body.split(/^\$ /m).slice(1))
    .map((example) => /(.*)\n([\s\S]*)/.exec(example).slice(1));
}

/** An output without its times and memory, which differ from run to run. */
export const steady = (output) => output.replace(/ +[\d.]+ s +(\d+ MB|-)$/gm, "").trimEnd();
