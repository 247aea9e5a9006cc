import { enableLanguageSwitch } from "../common/language-switch.ts";
import { mount } from "../common/mount.ts";
import { App } from "./app.tsx";

enableLanguageSwitch();
for (const origin of document.querySelectorAll(".origin")) origin.textContent = location.origin;

const inputBox = (): HTMLTextAreaElement | null => document.querySelector("#input");

// On a slow line, someone may be typing in the plain form when this script comes.
const plain = inputBox() as HTMLTextAreaElement;
const { value, defaultValue, selectionStart, selectionEnd, scrollTop } = plain;
const hasFocus = document.activeElement === plain;
mount(
  document.getElementById("app") as HTMLElement,
  <App example={defaultValue} typed={value === defaultValue ? undefined : value} />,
);
const box = inputBox();
if (box && hasFocus) {
  box.focus();
  Object.assign(box, { selectionStart, selectionEnd, scrollTop });
}
