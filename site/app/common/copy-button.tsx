import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { commonWords } from "../languages/current.ts";

const CONFIRMATION_MS = 1500;

interface CopyButtonProps {
  label: string;
  /** A function is asked at the press, and may give its text later, or never. */
  text: string | ((copy: (text: string) => void) => void);
}

export function CopyButton({ label, text: source }: CopyButtonProps): JSX.Element {
  const [isCopied, setCopied] = useState(false);

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRMATION_MS);
    } catch {
      // The clipboard is closed to plain HTTP, and to some apps' own browsers.
      prompt(commonWords.copyThis, text);
    }
  }

  return (
    <button
      type="button"
      onClick={() => (typeof source === "string" ? copy(source) : source(copy))}
      aria-live="polite"
    >
      {isCopied ? commonWords.copied : label}
    </button>
  );
}
