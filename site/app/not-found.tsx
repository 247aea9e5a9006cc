import type { JSX } from "preact";
import type { PageProps } from "./frame.tsx";
import { frameWords } from "./languages/current.ts";

/** Pages serves the one that lies nearest to the address, so each language has its own. */
export function NotFoundPage({ root, editions, assets }: PageProps): JSX.Element {
  const { title, heading, lead, link } = frameWords.notFound;
  return (
    <html lang={frameWords.tag}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · ${frameWords.title}`}</title>
        <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
        <link rel="stylesheet" href={assets.style} />
      </head>
      <body>
        <main class="masthead">
          <p class="eyebrow">404</p>
          <h1>{heading}</h1>
          <p class="lead">
            {lead} <a href={root}>{link}</a>
          </p>
          <p class="lead actions">
            {editions
              .filter((edition) => edition.root !== root)
              .map(({ root, tag, name }) => (
                <a key={tag} href={root} lang={tag}>
                  {name}
                </a>
              ))}
          </p>
        </main>
        <footer>
          <a href="/notices.txt">{frameWords.notices}</a>
        </footer>
      </body>
    </html>
  );
}
