import { Copy } from "lucide-react";
import type { ReactElement } from "react";
import type { LabelledMatrix } from "../../../workers/lab/protocol.ts";
import { tidy } from "../../model/numbers.ts";
import { notify } from "../state/notices.ts";
import { IconButton } from "../widgets/buttons.tsx";
import { scrollsByKeys } from "../widgets/scrolling.ts";
import { largest, short, tint } from "./drawing.ts";

async function copy({ name, values }: LabelledMatrix): Promise<void> {
  try {
    await navigator.clipboard.writeText(values.map((row) => row.map((value) => tidy(value, 14)).join("\t")).join("\n"));
    notify({ text: `Copied ${name}, with tabs between its columns.`, tone: "info" });
  } catch {
    notify({ text: "The browser refused the clipboard. Select the numbers and copy them.", tone: "problem" });
  }
}

export function MatrixTable({ matrix, plain }: { matrix: LabelledMatrix; plain?: boolean }): ReactElement {
  const { name, caption, rows, columns, values, kept = Infinity } = matrix;
  const most = largest(values.flat());
  const shade = (value: number, isInternal: boolean): string =>
    isInternal ? "var(--accent-soft)" : tint(value / most, kept === Infinity && !plain ? 24 : 0);
  return (
    <figure className="lab-matrix">
      <figcaption>
        <b>{name}</b>
        <small>{caption}</small>
        <IconButton label={`Copy ${name}`} icon={Copy} onClick={() => copy(matrix)} />
      </figcaption>
      <div ref={scrollsByKeys}>
        <table aria-label={name}>
          <thead>
            <tr>
              <td />
              {columns.map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={row}>
                <th scope="row">{row}</th>
                {columns.map((column, j) => (
                  <td
                    key={column}
                    data-zero={values[i][j] === 0}
                    style={{ background: shade(values[i][j], Math.max(i, j) >= kept) }}
                  >
                    {short(values[i][j])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  );
}
