import type { ReactElement, ReactNode } from "react";
import { scrollsByKeys } from "../widgets/scrolling.ts";

interface SheetProps {
  caption: ReactNode;
  /** The first heads the rows' labels. */
  columns: string[];
  rows: { cells: ReactNode[]; marked?: boolean }[];
}

/** A table whose first column names the rows. */
export function Sheet({ caption, columns, rows }: SheetProps): ReactElement {
  return (
    <div className="system-scroll" ref={scrollsByKeys}>
      <table className="system-sheet">
        <caption>{caption}</caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([place, { cells, marked }]) => (
            <tr key={place} data-mark={marked ? "added" : undefined}>
              <th scope="row">{cells[0]}</th>
              {columns.slice(1).map((column, j) => (
                <td key={column}>{cells[j + 1]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
