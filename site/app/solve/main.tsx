import { SAMPLES } from "../../../worker/core/campaign/examples.ts";
import { write } from "../../../worker/core/campaign/write.ts";
import { enableLanguageSwitch } from "../common/language-switch.ts";
import { mount } from "../common/mount.ts";
import { App } from "./app.tsx";

enableLanguageSwitch();
for (const origin of document.querySelectorAll(".origin")) origin.textContent = location.origin;

const inputBox = (): HTMLTextAreaElement | null => document.querySelector("#input");

// On a slow line, someone may be typing in the plain form when this script comes.
const plain = inputBox() as HTMLTextAreaElement;
const link = document.querySelector("#link") as HTMLInputElement;
const isLinkLatest = link.value && (!plain.value || document.activeElement === link);
const latest = isLinkLatest ? link : plain;
const { selectionStart, selectionEnd, scrollTop } = latest;
const hasFocus = document.activeElement === latest;
mount(
  document.getElementById("app") as HTMLElement,
  <App example={write(SAMPLES[0].campaign)} typed={latest.value || undefined} />,
);
const box = inputBox();
if (box && hasFocus) {
  box.focus();
  Object.assign(box, { selectionStart, selectionEnd, scrollTop });
}
