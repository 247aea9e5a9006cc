// How a testlib checker reports: https://github.com/MikeMirzayanov/testlib
import type { Judgement } from "../../core/index.ts";
import { writeText } from "./files.ts";

export type Outcome = Judgement["verdict"] | "checker-failed";

/** Each outcome's exit code, and its name in an XML report. */
export const OUTCOMES: Record<Outcome, { exitCode: number; name: string }> = {
  accepted: { exitCode: 0, name: "accepted" },
  "wrong-answer": { exitCode: 1, name: "wrong-answer" },
  "format-error": { exitCode: 2, name: "presentation-error" },
  "checker-failed": { exitCode: 3, name: "fail" },
};

export function writeReport(file: string, outcome: Outcome, message: string, isXml: boolean): void {
  writeText(file, `${isXml ? asXml(outcome, message) : message}\n`);
}

/** All in ASCII, so that it is right in the encoding that testlib declares. */
function asXml(outcome: Outcome, message: string): string {
  const text = message.replace(/[<>&"]|[^\n -~]/gu, (special) => `&#${special.codePointAt(0)};`);
  return `<?xml version="1.0" encoding="windows-1251"?><result outcome = "${OUTCOMES[outcome].name}">${text}</result>`;
}
