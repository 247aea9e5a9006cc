/** Where a comment's mark is none. */
const NO_COMMENTS = [
  // Quoted text
  /"[A-Za-z][^"\r\n#/]{0,200}[#/][^"\r\n]{0,200}"/,
  // A numbered title, such as "Input #3"
  /[A-Za-z\u3040-\u9fff] ?#\d/,
  // A spreadsheet's error, which stands for a value
  /#(?:N\/A\b|(?:DIV\/0|NULL|NUM|REF|VALUE)!|NAME\?)/,
];
const KEPT = NO_COMMENTS.map(({ source }) => source).join("|");
const COMMENT = new RegExp(`(${KEPT})|(?:#|//)[^\r\n]*`, "g");

/** Drops `#` and `//` comments. Each ends its line, so lines and columns stay true. */
export function withoutComments(text: string): string {
  return /#|\/\//.test(text) ? text.replace(COMMENT, "$1") : text;
}
