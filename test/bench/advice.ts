import { ATTEMPTS, OTHER_ATTEMPTS } from "../corpus/attempts.js";
import { FRESH_ATTEMPTS, POINTS } from "../corpus/fresh.js";
import { UNSEEN_ATTEMPTS } from "../corpus/unseen.js";
import { CUBIC, runJudge } from "./judge.ts";
import { msOf, percentile, round } from "./statistics.ts";

/** Honest attempts, each held to what a teacher would say of it. */
function benchAttempts(attempts) {
  let floor = 0;
  const rows = attempts.map(({ name, teacher, code: wanted, lines, lessons }, index) => {
    if (index % 4 === 0) floor = msOf(() => runJudge(CUBIC));
    const start = performance.now();
    const { score, advice } = runJudge(`test/corpus/attempts/${name}`);
    const times = round((performance.now() - start) / floor, 1);
    const { code, line, lesson, message } = advice ?? {};
    // A fix keeps the lesson of its reason, and the label names only the fix.
    const isTaught = code === "fix" || lessons.includes(lesson);
    const agrees = code === wanted && (!lines || lines.includes(line)) && isTaught;
    // Only a reader can tell whether a sentence is false.
    console.log(`${name}\n  teacher: ${teacher}\n  judge:   ${message}`);
    return { name, score, code, line, lesson, agrees, times };
  });
  console.table(rows);
  const ratios = rows.map(({ times }) => times);
  console.log(
    `${rows.filter(({ agrees }) => agrees).length} of ${rows.length} agree with the teacher.`,
  );
  console.log(
    `Times the right program: ${percentile(ratios, 0.5)} at the median, ${percentile(ratios, 1)} at worst`,
  );
}

export function benchAdvice() {
  for (const attempts of [OTHER_ATTEMPTS, ATTEMPTS]) benchAttempts(attempts);
}

/** Each has one piece of advice, which it must get with the search and without. */
export function benchUnseen() {
  const rows = UNSEEN_ATTEMPTS.map(({ name, teacher, mistakes, lesson }) => {
    console.log(`${name}\n  teacher: ${teacher}`);
    const agreesWith = (...flags) => {
      const { advice, fix } = runJudge(...flags, `test/corpus/unseen/${name}`);
      const { message, mistake, lesson: linked } = advice;
      console.log(`  judge ${flags}: ${message} [${mistake}, ${linked}]`, fix?.edits ?? "");
      return mistakes.includes(mistake) && linked === lesson;
    };
    const without = agreesWith("--no-fix");
    return { name, without, withSearch: name.endsWith(".py") ? without : agreesWith() };
  });
  printAgreement(rows);
}

/** Each has one point that a teacher would make, and the advice must make that one. */
export function benchFresh() {
  const rows = FRESH_ATTEMPTS.map(({ name, teacher, point, lines }) => {
    console.log(`${name}\n  teacher: ${teacher}`);
    const agreesWith = (...flags) => {
      const { advice, finding, fix } = runJudge(...flags, `test/corpus/fresh/${name}`);
      console.log(`  judge ${flags}: ${advice.message} [${advice.lesson}]`, fix?.edits ?? "");
      if (fix) return fix.edits.some(({ line }) => lines.includes(line));
      return [advice.mistake, finding.checkpoint].some((code) => POINTS[point].includes(code));
    };
    const without = agreesWith("--no-fix");
    return { name, without, withSearch: name.endsWith(".py") ? without : agreesWith() };
  });
  printAgreement(rows);
}

function printAgreement(rows) {
  console.table(rows);
  const count = (column) => rows.filter((row) => row[column]).length;
  console.log(
    `Of ${rows.length}, ${count("withSearch")} agree, and ${count("without")} with --no-fix.`,
  );
}
