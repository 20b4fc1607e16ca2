import { type ReactElement, useMemo } from "react";
import { FIELDS, type FieldName } from "../../../model/fields.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import { formatQuantity, type UnitSystem } from "../../../model/units.ts";
import Chart from "../../widgets/Chart.tsx";
import { Section } from "../../widgets/fields.tsx";
import type { Errors } from "./errors.ts";

const TITLES = {
  exact: "True error",
  extrapolated: "Error from the limit",
  "true energy": "True energy error",
  "estimated energy": "Estimated energy error",
};

function basisOf({ basis, reference, floor }: Errors, field: FieldName, units: UnitSystem): string {
  if (basis === "true energy") return "Over the whole part, against the exact solution.";
  if (!reference) return "Over the whole part, by each element's own estimate, which is rough above 10 %.";
  const value = formatQuantity(reference.value, units, FIELDS[field].quantity);
  if (basis === "exact") return `Against the exact value, ${value}.`;
  if (reference.uncertainty === 0) return `Against ${value}, which ${reference.element} gives on every mesh.`;
  return `Against the best extrapolated value, ${value} ± ${formatNumber(reference.uncertainty, 1)}, from ${reference.element}. Errors under ${formatPercent(floor)} are drawn at that.`;
}

interface RacePlotProps {
  errors: Errors;
  target: number;
  field: FieldName;
  units: UnitSystem;
}

/** A curve for each element, and a line at the target. */
export function RacePlot({ errors, target, field, units }: RacePlotProps): ReactElement {
  const { xs, series } = useMemo(() => {
    const timed = errors.curves.flatMap(({ points }) => points.map(({ milliseconds }) => milliseconds));
    const times = [...new Set(timed)].filter((time) => time > 0).sort((a, b) => a - b);
    const curves = errors.curves.map(({ element, points }) => {
      const percents = new Map(points.map(({ milliseconds, error }) => [milliseconds, 100 * error]));
      return { label: element, values: times.map((time) => percents.get(time) ?? null) };
    });
    const goal = { label: formatPercent(target), dashed: true, values: times.map(() => 100 * target) };
    return { xs: times, series: [...curves, goal] };
  }, [errors, target]);
  return (
    <Section title={`${TITLES[errors.basis]} (%) against time (ms)`}>
      <Chart log="xy" xLabel="Time (ms)" xs={xs} series={series} height={220} joined />
      <p className="note">
        {errors.remark} {basisOf(errors, field, units)}
      </p>
    </Section>
  );
}
