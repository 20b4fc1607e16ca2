import type { ReactElement } from "react";
import { short } from "./format.ts";

interface MatrixProps {
  name: string;
  rows: string[];
  columns?: string[];
  values: number[][];
  /** The power of ten that is taken out. */
  power?: number;
  mark?(i: number, j: number): "added" | "struck" | undefined;
  /** What an entry says under the pointer. */
  explain?(i: number, j: number): string | undefined;
  /** Vectors beside it, which are not scaled. */
  beside?: [name: string, values: number[]][];
}

/** The power of a thousand that leaves the largest entry with at most four digits before the point. */
export function powerOf(values: number[][]): number {
  const largest = values.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest === 0 || (largest >= 0.1 && largest < 1e4) ? 0 : 3 * Math.floor(Math.log10(largest / 10) / 3);
}

export function Matrix(props: MatrixProps): ReactElement {
  const { name, rows, columns = rows, values, power = powerOf(values), mark, explain, beside = [] } = props;
  return (
    <div className="system-scroll">
      <table className="system-matrix" aria-label={name}>
        <caption>
          {name}
          {power !== 0 && (
            <span className="system-power">
              entries × 10<sup>{short(power)}</sup>
              {beside.length > 0 && `, but not those of ${beside.map(([label]) => label).join(" or ")}`}
            </span>
          )}
        </caption>
        <thead>
          <tr>
            <td />
            {[...columns, ...beside.map(([label]) => label)].map((label) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={row}>
              <th scope="row">{row}</th>
              {columns.map((column, j) => (
                <td key={column} data-mark={mark?.(i, j)} data-zero={values[i][j] === 0} title={explain?.(i, j)}>
                  {short(values[i][j] / 10 ** power)}
                </td>
              ))}
              {beside.map(([label, vector]) => (
                <td key={label} className="system-beside" data-mark={mark?.(i, i)} data-zero={vector[i] === 0}>
                  {short(vector[i])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
