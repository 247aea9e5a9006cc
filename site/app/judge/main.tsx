import { render } from "preact";
import { enableLanguageSwitch } from "../common/language-switch.ts";
import { App } from "./app.tsx";

enableLanguageSwitch();
const root = document.getElementById("app") as HTMLElement;
root.replaceChildren();
render(<App />, root);
