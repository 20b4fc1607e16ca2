import { type ReactElement, type ReactNode, useState } from "react";
import { formatCount } from "../../../model/numbers.ts";
import { Action } from "../../widgets/buttons.tsx";

const PAGE = 12;

/** A row for each item, a page at a time: an imported mesh may have thousands. */
export function Rows<T>({
  items,
  noun,
  row,
}: {
  items: T[];
  noun: string;
  row(item: T, index: number): ReactNode;
}): ReactElement {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / PAGE) - 1);
  const page = Math.min(wanted, last);
  const [from, to] = [page * PAGE, Math.min(items.length, (page + 1) * PAGE)];
  return (
    <>
      {items.slice(from, to).map((item, i) => row(item, from + i))}
      {last > 0 && (
        <div className="row pager">
          <span>
            {formatCount(from + 1)}–{formatCount(to)} of {formatCount(items.length)} {noun}
          </span>
          <Action aria-label={`Earlier ${noun}`} run={() => setPage(page === 0 ? last : page - 1)}>
            ‹
          </Action>
          <Action aria-label={`Later ${noun}`} run={() => setPage(page === last ? 0 : page + 1)}>
            ›
          </Action>
        </div>
      )}
    </>
  );
}
