import type { Campaign } from "../../../../worker/core/campaign/schema.ts";
import type { Solved } from "../api.ts";

/** What the form holds now, which may have moved on from the result. */
export interface Screen {
  /** Its token, if it is a valid campaign. */
  share?: string;
  /** The campaign, for a button that was pressed. Asking brings the result up to date. */
  campaign: () => Campaign | undefined;
  /** Acts on that campaign's result, once it has come. */
  withResult: (act: (result: Solved) => void) => void;
}
