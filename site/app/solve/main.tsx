import { render } from "preact";
import { enableLanguageSwitch } from "../common/language-switch.ts";
import { App } from "./app.tsx";

enableLanguageSwitch();
for (const origin of document.querySelectorAll(".origin")) origin.textContent = location.origin;

const root = document.getElementById("app") as HTMLElement;
// On a slow line, someone may have typed in the plain form before this script came.
const { value, defaultValue } = root.querySelector("textarea") as HTMLTextAreaElement;
root.replaceChildren();
render(<App example={defaultValue} typed={value === defaultValue ? undefined : value} />, root);
