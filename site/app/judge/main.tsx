import { enableLanguageSwitch } from "../common/language-switch.ts";
import { mount } from "../common/mount.ts";
import { App } from "./app.tsx";

enableLanguageSwitch();
mount(document.getElementById("app") as HTMLElement, <App />);
