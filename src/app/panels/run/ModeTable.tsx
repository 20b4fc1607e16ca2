import type { ReactElement } from "react";
import type { Overview } from "../../../../workers/protocol.ts";
import { useView } from "../../state/view.ts";

/** A row for each mode. A click on one shows it. */
export function ModeTable({ headings, frames, frame }: Overview & { frame: number }): ReactElement {
  return (
    <table className="figures mode-table">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {frames.map(({ cells: [name, ...cells], flag }, k) => (
          <tr key={name} data-shown={k === frame}>
            <th>
              <button
                type="button"
                aria-label={`${headings[0]} ${name}`}
                aria-pressed={k === frame}
                onClick={() => useView.setState({ frame: k })}
              >
                {name} {flag && <small>{flag}</small>}
              </button>
            </th>
            {cells.map((cell, column) => (
              <td key={headings[column + 1]} className="fact">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
