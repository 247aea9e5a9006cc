import { enableLanguageSwitch, HAS_SWITCHED } from "../common/language-switch.ts";
import { recall, remember } from "../common/session.ts";

/** The steps have the same ids in every language. */
const OPEN_KEY = "open-steps-1";
const PLACE_KEY = "step-in-view-1";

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

// A change of language keeps the reader's place.
addEventListener("pagehide", () => {
  const inView = steps.find((step) => step.getBoundingClientRect().bottom > 0);
  remember(PLACE_KEY, scrollY > 0 ? inView?.id : null);
});
if (HAS_SWITCHED) steps.find(({ id }) => id === recall(PLACE_KEY))?.scrollIntoView();
