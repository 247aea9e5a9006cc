import { NO_COLLABORATOR } from "./limits.ts";
import type { CampaignInput } from "./schema.ts";

/** Writes a campaign as contest text. */
export function write({ k, states }: CampaignInput): string {
  const lines = states.map(({ a, b }) => `${a} ${b ?? NO_COLLABORATOR}\n`);
  return `${states.length}\n${k}\n${lines.join("")}`;
}
