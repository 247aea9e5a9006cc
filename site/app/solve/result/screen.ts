import type { Campaign } from "../../../../worker/core/campaign/schema.ts";

/** What the form holds now, which may have moved on from the result. */
export interface Screen {
  /** Its token, if it is a valid campaign. */
  share?: string;
  /** The campaign, for a button that was pressed. Asking brings the result up to date. */
  campaign: () => Campaign | undefined;
}
