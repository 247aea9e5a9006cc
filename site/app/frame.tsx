import type { ComponentChildren, JSX } from "preact";
import { frameWords } from "./languages/current.ts";

export const PAGES = {
  solve: { path: "", file: "index.html" },
  judge: { path: "judge", file: "judge.html" },
  learn: { path: "learn", file: "learn.html" },
};

/** A language of the site, and the folder that holds its pages. */
export interface Edition extends Pick<typeof frameWords, "tag" | "name" | "offer"> {
  root: string;
}

export interface PageProps {
  root: string;
  editions: Edition[];
  /** The addresses of the style sheet and of each page's script, which change with their content. */
  assets: Record<keyof typeof PAGES | "style", string>;
}

interface FrameProps extends PageProps {
  page: keyof typeof PAGES;
  belowLead?: ComponentChildren;
  children: ComponentChildren;
}

/** What every page has around it. It is rendered when the site is built. */
export function Frame({
  page,
  root,
  editions,
  assets,
  belowLead,
  children,
}: FrameProps): JSX.Element {
  const { heading, lead } = frameWords[page];
  const title = `${frameWords.title}: ${frameWords[page].title}`;
  const { path } = PAGES[page];
  const linkTo = ({ root, tag }: Edition) => ({ href: root + path, hreflang: tag, lang: tag });
  return (
    <html lang={frameWords.tag}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <meta name="description" content={lead} />
        <meta property="og:type" content="website" />
        <meta property="og:title" content={title} />
        <meta property="og:description" content={lead} />
        <meta name="twitter:card" content="summary" />
        {editions.map(({ root, tag }) => (
          <link key={tag} rel="alternate" hreflang={tag} href={root + path} />
        ))}
        <link rel="alternate" hreflang="x-default" href={`/${path}`} />
        <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
        <link rel="stylesheet" href={assets.style} />
        <script type="module" src={assets[page]} />
      </head>
      <body data-page={page}>
        <header>
          <div class="top-bar">
            <nav aria-label={frameWords.pagesLabel}>
              {(Object.keys(PAGES) as (keyof typeof PAGES)[]).map((name) => (
                <a
                  key={name}
                  href={root + PAGES[name].path}
                  aria-current={name === page ? "page" : undefined}
                >
                  {frameWords[name].link}
                </a>
              ))}
              <a href={frameWords.statementUrl}>{frameWords.statement}</a>
            </nav>
            <nav aria-label={frameWords.languagesLabel} class="languages">
              {editions.map((edition) => (
                <a
                  key={edition.tag}
                  {...linkTo(edition)}
                  aria-current={edition.root === root ? "true" : undefined}
                >
                  {edition.name}
                </a>
              ))}
            </nav>
          </div>
          <p class="offer">
            {editions
              .filter((edition) => edition.root !== root)
              .map((edition) => (
                <a key={edition.tag} {...linkTo(edition)} hidden>
                  {edition.offer}
                </a>
              ))}
          </p>
          <div class="masthead">
            <p class="eyebrow">{frameWords.eyebrow}</p>
            <h1>{heading}</h1>
            <p class="lead">
              {lead} {belowLead}
            </p>
          </div>
        </header>
        <main>{children}</main>
        <footer>
          {frameWords.credit} <a href="/notices.txt">{frameWords.notices}</a>
        </footer>
      </body>
    </html>
  );
}
