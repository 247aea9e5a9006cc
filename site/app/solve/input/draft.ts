import { type Fault, InputError } from "../../../../worker/core/campaign/fault.ts";
import { parse } from "../../../../worker/core/campaign/reader/parse.ts";
import type { Campaign } from "../../../../worker/core/campaign/schema.ts";
import { readTable, type Table, tableOfCampaign, tableOfText } from "./table.ts";

/** What is in the editor. The text is always current, in the table view too. */
export interface Draft {
  text: string;
  view: "text" | "table";
  /** The cells, kept until the text is edited, since text cannot hold a half-filled row. */
  table?: Table;
  /** Whether it holds the user's own typing, which must not be lost. */
  isTyped?: boolean;
}

export interface Reading {
  campaign?: Campaign;
  faults: Fault[];
}

function attempt(read: () => Campaign): Reading {
  try {
    return { campaign: read(), faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { faults: error.faults };
  }
}

export function readText(text: string): Reading {
  return attempt(() => parse(text));
}

/** Faults are placed by cell in the table view, and by line in the text view. */
export function readDraft({ text, view, table }: Draft): Reading {
  return view === "table" && table ? attempt(() => readTable(table)) : readText(text);
}

/** The draft in another view. It stays text if its text does not fall into rows. */
export function inView(draft: Draft, view: Draft["view"]): Draft {
  if (view === "text" || draft.table) return { ...draft, view };
  const { campaign } = readText(draft.text);
  const table = campaign ? tableOfCampaign(campaign) : tableOfText(draft.text);
  // Cells that read well, from a text that does not, would be a guess at what it meant.
  const isGuess = !campaign && table && attempt(() => readTable(table)).campaign;
  return table && !isGuess ? { ...draft, table, view } : { ...draft, view: "text" };
}
