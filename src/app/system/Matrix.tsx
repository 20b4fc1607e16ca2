import { type CSSProperties, type ReactElement, useEffect, useRef } from "react";
import { scrollsByKeys } from "../widgets/scrolling.ts";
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

/** In pixels. The vectors stay in sight while a wide matrix scrolls under them. */
const VECTOR_WIDTH = { small: 88, medium: 96, large: 112 };

/** A matrix of few columns has room for type that reads on a projector. */
const typeFor = (columns: number): keyof typeof VECTOR_WIDTH =>
  columns <= 6 ? "large" : columns <= 8 ? "medium" : "small";

/** The power of a thousand that leaves the largest entry with at most four digits before the point. */
export function powerOf(values: number[][]): number {
  const largest = values.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest === 0 || (largest >= 0.1 && largest < 1e4) ? 0 : 3 * Math.floor(Math.log10(largest / 10) / 3);
}

export function Matrix(props: MatrixProps): ReactElement {
  const { name, rows, columns = rows, values, power = powerOf(values), mark, explain, beside = [] } = props;
  const size = typeFor(columns.length);
  const pinned = (k: number): CSSProperties => ({
    right: (beside.length - 1 - k) * VECTOR_WIDTH[size],
    minWidth: VECTOR_WIDTH[size],
  });
  const host = useRef<HTMLDivElement>(null);
  // In a wide matrix, the entries just added may be out of sight.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the name changes whenever those move.
  useEffect(() => {
    const added = host.current?.querySelector<HTMLElement>('[data-mark="added"]');
    if (!added || !host.current) return;
    const { clientWidth, clientHeight } = host.current;
    host.current.scrollTo(added.offsetLeft - clientWidth / 3, added.offsetTop - clientHeight / 3);
  }, [name]);
  useEffect(() => scrollsByKeys(host.current), []);
  return (
    <div className="system-window">
      <h3>
        {name}
        {power !== 0 && (
          <span className="system-power">
            entries × 10<sup>{short(power)}</sup>
            {beside.length > 0 && `, but not those of ${beside.map(([label]) => label).join(" or ")}`}
          </span>
        )}
      </h3>
      <div className="system-scroll" ref={host}>
        <table className="system-matrix" aria-label={name} data-size={size}>
          <thead>
            <tr>
              <td />
              {columns.map((label) => (
                <th key={label} scope="col">
                  {label}
                </th>
              ))}
              {beside.map(([label], k) => (
                <th key={label} scope="col" className="system-beside" style={pinned(k)}>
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
                {beside.map(([label, vector], k) => (
                  <td
                    key={label}
                    style={pinned(k)}
                    className="system-beside"
                    data-mark={mark?.(i, i)}
                    data-zero={vector[i] === 0}
                  >
                    {short(vector[i])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
