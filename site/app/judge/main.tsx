import { enableLanguageSwitch } from "../common/language-switch.ts";
import { mount } from "../common/mount.ts";
import { App } from "./app.tsx";
import { startingProgram } from "./kept/start.ts";

enableLanguageSwitch();
const start = await startingProgram();
mount(document.getElementById("app") as HTMLElement, <App start={start} />);
