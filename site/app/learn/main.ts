import { enableLanguageSwitch } from "../common/language-switch.ts";

enableLanguageSwitch();
