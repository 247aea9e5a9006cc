import { enableLanguageSwitch } from "../common/language-switch.ts";

enableLanguageSwitch();

/** A report links to one step, which the visitor has then asked to see. */
function openLinkedStep(): void {
  const step = document.getElementById(location.hash.slice(1));
  if (step instanceof HTMLDetailsElement) step.open = true;
}
openLinkedStep();
addEventListener("hashchange", openLinkedStep);
