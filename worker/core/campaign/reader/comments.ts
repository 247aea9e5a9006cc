/** A comment, unless its mark is inside quotes or numbers a title, as in "Input #3". */
const COMMENT = /("(?!#|\/\/)[^"\r\n]*"|\p{L} ?#\d)|(?:#|\/\/)[^\r\n]*/gu;

/** Drops `#` and `//` comments. Each ends its line, so lines and columns stay true. */
export function withoutComments(text: string): string {
  return /#|\/\//.test(text) ? text.replace(COMMENT, "$1") : text;
}
