import type { ReactElement } from "react";
import { formatNumber } from "../../../model/numbers.ts";
import { withUnit } from "../../../model/units.ts";
import { useResults } from "../../state/results.ts";
import { Section } from "../../widgets/fields.tsx";

const COLUMNS = ["σ11", "σ22", "σ12"];

/** The stresses through a laminate at a probe. */
export function PlyStresses({ probe }: { probe: string }): ReactElement | null {
  const shown = useResults((state) => state.shown);
  const plies = shown?.results?.probes.get(probe)?.plies;
  if (!shown || !plies) return null;
  const rows = plies.flatMap((faces, k) =>
    faces.map((stresses, side) => ({ title: `${k + 1} ${side === 0 ? "bottom" : "top"}`, stresses })),
  );
  return (
    <Section title={withUnit("In each ply", shown.request.model.units, "stress")}>
      <table className="figures">
        <thead>
          <tr>
            {["Ply", ...COLUMNS].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, stresses }) => (
            <tr key={title}>
              <th>{title}</th>
              {COLUMNS.map((column, k) => (
                <td key={column} className="fact">
                  {formatNumber(stresses[k])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">1 is along each ply's fibres, and 2 across them. Tension is positive.</p>
    </Section>
  );
}
