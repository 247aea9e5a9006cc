import { recall, remember } from "./session.ts";

const SWITCH_KEY = "switching-language";

/** Whether the visitor came by a language link, and so is going on with the same work. */
export const HAS_SWITCHED = recall<boolean>(SWITCH_KEY) === true;

/** Makes the language links keep the page's query and place, and offers the browser's own language. */
export function enableLanguageSwitch(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>("a[hreflang]")];
  remember(SWITCH_KEY, false);
  for (const link of links) {
    link.addEventListener("click", () => remember(SWITCH_KEY, true));
    for (const event of ["pointerdown", "focus", "click"]) {
      link.addEventListener(event, () =>
        Object.assign(link, { search: location.search, hash: location.hash }),
      );
    }
  }

  const primary = (tag: string): string => tag.split("-")[0];
  const known = links.map(({ hreflang }) => primary(hreflang));
  const preferred = navigator.languages.map(primary).find((tag) => known.includes(tag));
  const offer = links.find(
    (link) => link.matches(".offer a") && primary(link.hreflang) === preferred,
  );
  if (offer) offer.hidden = false;
}
