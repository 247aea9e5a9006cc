import { unstable_readConfig } from "wrangler";
import { listed, recorded, type Step, stop, wrangler } from "./steps.ts";

const BRANCH = "main";
/** From the root, wrangler would read the Worker's config. */
const IN_SITE = ["--cwd", "site"];

const FINDING: Step = {
  doing: "looking for the Pages project",
  remedy: "Check that Workers & Pages opens in Cloudflare's dashboard.",
};
const CREATING: Step = {
  doing: "creating the Pages project",
  remedy:
    "Mend what Cloudflare says above. A new account may make only a few projects in its first days.",
};
const PUBLISHING: Step = {
  doing: "publishing the site",
  remedy:
    "Mend what Cloudflare says above. An upload that broke off goes on from the files that have arrived.",
};
const ONLY_PREVIEW: Step = {
  doing: "publishing the site: Cloudflare took the upload as a preview, which visitors do not see",
  remedy: `In the Pages project's settings, set the production branch to ${BRANCH}.`,
};

const unconfirmed = (address: string): Step => ({
  doing: "waiting for the site: it was uploaded, but we do not know whether it has gone live",
  remedy: `The Pages project's list of deployments in the dashboard tells. So does \`npm run verify -- ${address}\`: if that passes, the deploy is done.`,
});
/** wrangler ends well even if it never learns the deployment's status. It says this only once Cloudflare has reported success. */
const LIVE = "Deployment complete! Take a peek";

/** Publishes the site, and returns its lasting address. */
export function publishSite(): string {
  const name = `${unstable_readConfig({ config: "site/wrangler.toml" }).name}`;
  // Cloudflare adds a suffix if the name is taken, so the address cannot be guessed.
  const findDomain = (): string | undefined =>
    listed(FINDING, ["pages", "project", "list", "--json", ...IN_SITE])
      .find((project) => project["Project Name"] === name)
      ?.["Project Domains"].split(",")[0];
  const create = (): string => {
    wrangler(CREATING, [
      "pages",
      "project",
      "create",
      name,
      "--production-branch",
      BRANCH,
      ...IN_SITE,
    ]);
    return findDomain() ?? stop(FINDING);
  };

  const address = `https://${findDomain() ?? create()}`;
  console.log("\nUploading the site. The first time, this sends about 30 MB.");
  const command = ["pages", "deploy", "--branch", BRANCH, "--commit-dirty=true", ...IN_SITE];
  const printed = wrangler(PUBLISHING, command, "pipe");
  const { deployment_id, environment } = recorded("pages-deploy-detailed");
  if (!deployment_id) stop(PUBLISHING);
  if (environment === "preview") stop(ONLY_PREVIEW);
  if (!printed.includes(LIVE)) stop(unconfirmed(address));
  return address;
}
