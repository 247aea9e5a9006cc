/** The folder of the page's language, such as "/" or "/ja/". */
export function languageRoot(): string {
  return location.pathname.replace(/[^/]*$/, "");
}

/** The address at which the solver page opens a share token. */
export function solverLink(token: string): string {
  return `${location.origin}${languageRoot()}?s=${token}`;
}
