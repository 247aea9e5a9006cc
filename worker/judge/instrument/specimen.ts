import { BUDGETS, type Budget, OverBudget } from "../budget.ts";
import { pruned } from "../cpp/prune.ts";
import { type ParserFiles, readSyntax, type Syntax, startParser } from "../cpp/syntax/index.ts";
import { isCode, tokensOf } from "../cpp/tokens.ts";
import { SlowCompile } from "../cpp/toolchain.ts";
import type { FixOptions } from "../options.ts";
import type { Note, Report } from "../report.ts";
import { MachineError } from "../run.ts";
import { fixWords } from "../wording/index.ts";
import { type Drafter, drafterOf } from "./draft.ts";

/** A C++ program, opened up for a look inside. */
export interface Specimen extends Budget {
  syntax: Syntax;
  draftOf: Drafter;
  options: FixOptions & { parserFiles?: ParserFiles };
}

/** A look inside cannot go on, for a reason that the user is told. */
export class Obstacle extends Error {}

class CallersError extends Error {}

/** A caller's function, whose exceptions are not to be taken for ours. */
export const passingOn =
  <Value>(tell?: (value: Value) => void) =>
  (value: Value): void => {
    try {
      tell?.(value);
    } catch (cause) {
      throw new CallersError("the caller's function threw", { cause });
    }
  };

export async function specimenOf(
  budget: Budget,
  { diagnostics }: Report,
  options: Specimen["options"],
): Promise<Specimen> {
  const whole = budget.build.source.text;
  if (whole.length > 1024 * BUDGETS.kibibytes)
    throw new Obstacle(fixWords.tooLarge(BUDGETS.kibibytes));
  const text = pruned(
    whole,
    diagnostics.map(({ line }) => line),
  );
  await budget.pause();
  if (tokensOf(text).filter(isCode).length > BUDGETS.tokens)
    throw new Obstacle(fixWords.tooLong(BUDGETS.tokens));
  await startParser(options.parserFiles).catch(({ message }: Error) => {
    throw new Obstacle(fixWords.noParser(message));
  });
  const syntax = await readSyntax(text, options.parserFiles);
  return { ...budget, syntax, draftOf: drafterOf(budget.build, syntax), options };
}

/** Why a stage broke off. The caller's signal and exceptions, and the machine's faults are thrown on. */
export function reasonFor(error: unknown, options: FixOptions): Omit<Note, "code"> {
  options.signal?.throwIfAborted();
  if (error instanceof CallersError) throw error.cause;
  if (error instanceof MachineError) throw error;
  if (error instanceof Obstacle) return { message: error.message };
  if (error instanceof SlowCompile) return { message: fixWords.slowDevice, isCutShort: true };
  if (error instanceof OverBudget) {
    const message = {
      time: fixWords.outOfTime(options.budget ?? BUDGETS.seconds),
      compiles: fixWords.outOfCompiles(BUDGETS.compiles),
      room: fixWords.outOfRoom,
    }[error.spent];
    return { message, isCutShort: true };
  }
  // Anything else is our bug. The report stands, and carries it for whoever looks.
  return { message: fixWords.unreadable, bug: `${(error as Error).stack ?? error}` };
}
