/** Runs wrangler, and returns what it printed if that is JSON. Throws if it fails. */
export type Wrangler = (...args: string[]) => string;

const BRANCH = "main";

/** Publishes the Worker and then the site that calls it. Returns the site's lasting address. */
export function publish(wrangler: Wrangler, project: string): string {
  // From the root, wrangler would read the Worker's config.
  const pages: Wrangler = (...args) => wrangler("pages", ...args, "--cwd", "site");
  const domains = (): string | undefined => {
    const projects: Record<string, string>[] = JSON.parse(pages("project", "list", "--json"));
    return projects.find((row) => row["Project Name"] === project)?.["Project Domains"];
  };

  wrangler("deploy");
  if (domains() === undefined) pages("project", "create", project, "--production-branch", BRANCH);
  pages("deploy", "--branch", BRANCH);
  // Cloudflare adds a suffix if the name is taken, so the address cannot be guessed.
  return `https://${domains()?.split(",")[0]}`;
}
