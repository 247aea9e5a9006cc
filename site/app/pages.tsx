import { render } from "preact-render-to-string";
import { PAGES, type PageProps } from "./frame.tsx";
import { JudgePage } from "./judge/page.tsx";
import { LearnPage } from "./learn/page.tsx";
import { NotFoundPage } from "./not-found.tsx";
import { SolvePage } from "./solve/page.tsx";

export { frameWords } from "./languages/current.ts";

/** The HTML of one language's pages, by file name. */
export function renderPages(props: PageProps): [file: string, html: string][] {
  const pages = [
    [PAGES.solve, SolvePage],
    [PAGES.judge, JudgePage],
    [PAGES.learn, LearnPage],
    [{ file: "404.html" }, NotFoundPage],
  ] as const;
  return pages.map(([{ file }, Page]) => [file, `<!doctype html>${render(<Page {...props} />)}`]);
}
