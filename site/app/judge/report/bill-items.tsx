import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Campaign } from "../../../../worker/core/index.ts";
import { shortHours } from "../../../../worker/core/wording/english.ts";
import type { BillItem } from "../../../../worker/judge/index.ts";
import { hoursOfItem, termOf } from "../../../../worker/judge/view.ts";
import { judgePageWords as words } from "../../languages/current.ts";
import { GoTo } from "./lines.tsx";

interface BillItemsProps {
  items: BillItem[];
  campaign: Campaign;
  onPoint: (item?: BillItem) => void;
}

/** Each item with its hours and its line. Pointing at one, or focusing it, marks that line. */
export function BillItems({ items, campaign, onPoint }: BillItemsProps): JSX.Element {
  const goTo = useContext(GoTo);
  return (
    <ul class="bill-items">
      {items.map((item) => {
        const { line, isAtFault } = item;
        const sum = (
          <>
            <b>{termOf(item)}</b> = {shortHours(item.share * hoursOfItem(campaign, item))}
            {line && <span class="aside">{words.onLine(line)}</span>}
            {isAtFault && <span class="fault"> ✕ {words.breaksRule}</span>}
          </>
        );
        const className = isAtFault ? "item at-fault" : "item";
        return (
          <li key={termOf(item)}>
            {line ? (
              <button
                type="button"
                class={className}
                data-bill-line={line}
                onPointerEnter={() => onPoint(item)}
                onPointerLeave={() => onPoint()}
                onFocus={() => onPoint(item)}
                onBlur={() => onPoint()}
                onClick={() => goTo(line)}
              >
                {sum}
              </button>
            ) : (
              <span class={className}>{sum}</span>
            )}
          </li>
        );
      })}
    </ul>
  );
}
