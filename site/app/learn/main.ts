import { enableLanguageSwitch } from "../common/language-switch.ts";
import { recall, remember } from "../common/session.ts";

/** The steps have the same ids in every language. */
const OPEN_KEY = "open-steps-1";

enableLanguageSwitch();

const steps = [...document.querySelectorAll("details")];
const opened = [recall<string[]>(OPEN_KEY)].flat();
for (const step of steps) {
  step.open ||= opened.includes(step.id);
  step.addEventListener("toggle", () =>
    remember(
      OPEN_KEY,
      steps.filter(({ open }) => open).map(({ id }) => id),
    ),
  );
}

/** A report links to one step, which the visitor has then asked to see. */
function openLinkedStep(): void {
  const step = steps.find(({ id }) => `#${id}` === location.hash);
  if (step) step.open = true;
}
openLinkedStep();
addEventListener("hashchange", openLinkedStep);
