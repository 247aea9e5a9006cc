import { structuredPatch } from "diff";
import type { JSX } from "preact";

interface ChangesProps {
  label: string;
  before: string;
  after: string;
}

/** The lines in which two programs differ, by their numbers. */
export function Changes({ label, before, after }: ChangesProps): JSX.Element {
  const [old, now] = [before, after].map((text) => `${text.replaceAll("\r\n", "\n").trimEnd()}\n`);
  const { hunks } = structuredPatch("", "", old, now, "", "", { context: 0 });
  const rows = hunks.flatMap(({ oldStart, oldLines, newStart, lines }) =>
    lines.map((row, index) => {
      const isOld = index < oldLines;
      const text = `${isOld ? oldStart + index : newStart + index - oldLines} ${row[0]} ${row.slice(1).trim()}`;
      return isOld ? <del key={text}>{text}</del> : <ins key={text}>{text}</ins>;
    }),
  );
  return (
    <figure class="verbatim diff">
      <figcaption>{label}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{rows}</pre>
    </figure>
  );
}
