export interface Token {
  kind: "comment" | "string" | "number" | "word" | "sign";
  text: string;
  start: number;
  end: number;
  line: number;
  /** The preprocessor's line that it is part of, such as "define". */
  directive?: string;
  /** Whether an `#if` leaves it out on a contest's machine. */
  isSkipped?: boolean;
}
