// The program, on this device: the last one saved by any tab, and each tab's own for a reload.
import { recall, remember } from "../common/session.ts";

export const DEVICE_KEY = "program";
const TAB_KEY = "program-1";
const VERSION = 2;

export interface Draft {
  source: string;
  /** A program that a file or the example has replaced. */
  shelved?: string;
}

export interface Stored extends Draft {
  /** Another tab's program, which this one was saved over. */
  displaced?: string;
}

/** Storage can hold anything. A later version may add fields, but keeps these. */
function draftIn(value: unknown): Stored | undefined {
  const textOf = (name: string): string | undefined => {
    const field = Object(value)[name];
    return typeof field === "string" ? field.replace(/\r\n?/g, "\n") : undefined;
  };
  const [source, shelved, displaced] = ["source", "shelved", "displaced"].map(textOf);
  return source || shelved || displaced ? { source: source ?? "", shelved, displaced } : undefined;
}

export const readTab = (): Draft | undefined => draftIn(recall(TAB_KEY));

export function readDevice(): Stored | undefined {
  try {
    return draftIn(JSON.parse(localStorage.getItem(DEVICE_KEY) ?? ""));
  } catch {
    return undefined;
  }
}

/** Whether it worked. */
export function writeTab({ source, shelved }: Draft): boolean {
  remember(TAB_KEY, { source, shelved });
  return (readTab()?.source ?? "") === source;
}

/** Whether it worked: storage may be full, or blocked. Without a program, it removes the stored one. */
export function writeDevice(stored?: Stored): boolean {
  try {
    if (stored) localStorage.setItem(DEVICE_KEY, JSON.stringify({ version: VERSION, ...stored }));
    else localStorage.removeItem(DEVICE_KEY);
    return true;
  } catch {
    return false;
  }
}
