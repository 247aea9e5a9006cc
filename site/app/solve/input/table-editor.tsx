import type { JSX } from "preact";
import { memo } from "preact/compat";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Fault, InputError } from "../../../../worker/core/campaign/fault.ts";
import { TASK_LIMITS } from "../../../../worker/core/campaign/limits.ts";
import { useLatest } from "../../common/use-latest.ts";
import { faultWords, solveWords } from "../../languages/current.ts";
import { BLANK_ROW, pasteInto, type Row, type Table } from "./table.ts";
import type { Editor } from "./use-draft.ts";

interface TableEditorProps {
  table: Table;
  faults: Fault[];
  onChange: Editor["setTable"];
  onRefuse: (message: string) => void;
}

function cellId(index: number, column: keyof Row): string {
  return `states[${index}].${column}`;
}

export function TableEditor({ table, faults, onChange, onRefuse }: TableEditorProps): JSX.Element {
  const { k, rows } = table;
  const faulty = new Set(faults.map(({ path }) => path));

  const rowToFocus = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    if (rowToFocus.current !== undefined)
      document.getElementById(cellId(rowToFocus.current, "a"))?.focus();
    rowToFocus.current = undefined;
  });

  const edit = useLatest((index: number, row: Row) => onChange({ k, rows: rows.with(index, row) }));
  const remove = useLatest((index: number) => {
    rowToFocus.current = Math.max(0, Math.min(index, rows.length - 2));
    onChange(
      { k, rows: rows.length > 1 ? rows.toSpliced(index, 1) : [BLANK_ROW] },
      { overwrites: true },
    );
  });
  const add = (): void => {
    rowToFocus.current = rows.length;
    onChange({ k, rows: [...rows, BLANK_ROW] });
  };
  const paste = useLatest((index: number, column: keyof Row, event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text") ?? "";
    // A single value is left to the browser. Blank lines above it are cells too.
    if (!/\S\s+\S|[\n\t]\s*\S/.test(text)) return;
    event.preventDefault();
    try {
      onChange(pasteInto(table, index, column, text), { overwrites: true });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onRefuse(solveWords.notPasted(error.message));
    }
  });

  return (
    <>
      <label class="votes-needed">
        {solveWords.votesNeeded}
        <input
          id="k"
          value={k}
          inputMode="numeric"
          autocomplete="off"
          aria-invalid={faulty.has("k")}
          onInput={({ currentTarget }) => onChange({ k: currentTarget.value, rows })}
        />
      </label>
      <div class="scroller table-editor">
        <table>
          <thead>
            <tr>
              <th scope="col">{solveWords.state}</th>
              <th scope="col">{solveWords.columnA}</th>
              <th scope="col">{solveWords.columnB}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <StateRow
                key={index}
                {...{ index, row, edit, remove, paste }}
                isBadA={faulty.has(cellId(index, "a"))}
                isBadB={faulty.has(cellId(index, "b"))}
              />
            ))}
          </tbody>
        </table>
      </div>
      <div class="actions">
        <button type="button" disabled={rows.length >= TASK_LIMITS.states} onClick={add}>
          {solveWords.addState}
        </button>
        <span class="aside">{solveWords.pasteColumns}</span>
      </div>
    </>
  );
}

interface StateRowProps {
  index: number;
  row: Row;
  isBadA: boolean;
  isBadB: boolean;
  edit: (index: number, row: Row) => void;
  remove: (index: number) => void;
  paste: (index: number, column: keyof Row, event: ClipboardEvent) => void;
}

/** Memoised, so that a keystroke redraws one row and not 500. */
const StateRow = memo(({ index, row, isBadA, isBadB, edit, remove, paste }: StateRowProps) => (
  <tr>
    <th scope="row">{index + 1}</th>
    {(["a", "b"] as const).map((column) => (
      <td key={column}>
        <input
          id={cellId(index, column)}
          value={row[column]}
          placeholder={column === "b" ? solveWords.none : undefined}
          inputMode="numeric"
          autocomplete="off"
          aria-label={faultWords.values.ofState(column.toUpperCase(), index + 1)}
          aria-invalid={column === "a" ? isBadA : isBadB}
          onInput={({ currentTarget }) => edit(index, { ...row, [column]: currentTarget.value })}
          onPaste={(event) => paste(index, column, event)}
        />
      </td>
    ))}
    <td>
      <button
        type="button"
        aria-label={solveWords.removeState(index + 1)}
        // The next row has moved under the pointer by the second click of a double-click.
        onClick={({ detail }) => detail < 2 && remove(index)}
      >
        ×
      </button>
    </td>
  </tr>
));
