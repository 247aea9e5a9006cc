import { type JSX, options, render } from "preact";
import { besideTranslator } from "./translation.ts";

/** Puts the page's app in the place of what the build rendered. */
export function mount(root: HTMLElement, app: JSX.Element): void {
  root.replaceChildren();
  const drawOwnNodes = besideTranslator(root);
  options.debounceRendering = (draw) =>
    queueMicrotask(() => keepingFocus(() => drawOwnNodes(draw)));
  drawOwnNodes(() => render(app, root));
}

/** A button that goes once it is pressed would drop the focus to the top of the page. */
function keepingFocus(draw: () => void): void {
  const around: HTMLElement[] = [];
  for (let at = document.activeElement as HTMLElement | null; at; at = at.parentElement)
    around.push(at);
  draw();
  const nearest = around.find(({ isConnected }) => isConnected);
  if (!nearest || nearest === around[0] || document.activeElement !== document.body) return;
  const place = nearest.closest<HTMLElement>("form, figure, section") ?? nearest;
  if (place.tabIndex < 0) place.tabIndex = -1;
  place.focus({ preventScroll: true });
}
