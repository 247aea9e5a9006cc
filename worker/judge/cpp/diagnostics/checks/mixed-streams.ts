import { statesOf } from "../../../report.ts";
import { diagnosticWords as words } from "../../../wording/index.ts";
import { mixedStreamsIn } from "../../streams.ts";
import type { Check } from "../check.ts";

export const mixedStreams: Check = {
  code: "mixed-streams",
  find: ({ unfolded: code, finding }) => {
    // The first to read takes all of a short input, so the mix shows on the very smallest.
    const mix = finding?.input && statesOf(finding) <= 2 && mixedStreamsIn(code);
    if (!mix) return [];
    const { unsync, cin, c } = mix;
    return [
      { line: unsync.line, message: words.unsynchronised(c.text, cin.line, c.line) },
      { line: Math.max(cin.line, c.line), message: words.mixedRead(c.text, unsync.line) },
    ];
  },
};
