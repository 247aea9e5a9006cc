import { chromiumOptions } from "../support/chromium.ts";
import { startSite } from "../support/site.ts";

export async function setup({ provide }) {
  provide("chromium", await chromiumOptions());
  const { origin, stop } = await startSite();
  provide("origin", origin);
  return stop;
}
