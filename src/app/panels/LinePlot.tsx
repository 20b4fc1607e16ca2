import { Download, X } from "lucide-react";
import { lazy, type ReactElement, Suspense } from "react";
import { isStructural } from "../../model/analyses/scalar.ts";
import { FIELDS, fieldLabel } from "../../model/fields.ts";
import { formatQuantity, withUnit } from "../../model/units.ts";
import { exportLine } from "../commands/files.ts";
import { execute } from "../commands/table.ts";
import { layerNotes } from "../state/layers.ts";
import { useResults } from "../state/results.ts";
import { hasLinePlot } from "../state/space.ts";
import { useView } from "../state/view.ts";
import { IconButton } from "../widgets/buttons.tsx";
import { Fact, Section } from "../widgets/fields.tsx";

const Chart = lazy(() => import("../widgets/Chart.tsx"));

/** The field along the drawn line, and what the material carries across it. */
export function LinePlot(): ReactElement | null {
  const line = useView((state) => state.line);
  const shown = useResults((state) => state.shown);
  if (!line || (shown && !hasLinePlot(shown.request.model))) return null;
  const plot = shown?.results?.section;
  const actions = (
    <span>
      <IconButton label="Export the plot (CSV)" icon={Download} onClick={() => execute({ run: exportLine })} />
      <IconButton label="Remove the line" icon={X} onClick={() => useView.setState({ line: undefined })} />
    </span>
  );
  if (!shown || !plot || plot.area === 0) {
    return (
      <Section reveal title="Along the line" action={actions}>
        <p className="note">{plot ? "The line crosses no material." : "There is no solution to plot yet."}</p>
      </Section>
    );
  }
  const { field, layer, model } = shown.request;
  const isPlate = model.physics === "plate";
  const { units } = model;
  return (
    <Section reveal title="Along the line" action={actions}>
      <p className="note">
        {[
          withUnit(fieldLabel(field, model.physics), units, FIELDS[field].quantity),
          ...layerNotes(model, field, layer),
        ].join(" · ")}
      </p>
      <Suspense fallback={<div className="chart" />}>
        <Chart
          xLabel={withUnit("Distance", units, "length")}
          xs={plot.distances}
          series={[{ label: fieldLabel(field, model.physics), values: plot.values }]}
        />
      </Suspense>
      {!FIELDS[field].family && isStructural(model) && (
        <>
          {(!isPlate || plot.normalForce !== 0) && (
            <Fact label="Normal force">{formatQuantity(plot.normalForce, units, "force")}</Fact>
          )}
          {(!isPlate || plot.shearForce !== 0) && (
            <Fact label={isPlate ? "Membrane shear" : "Shear force"}>
              {formatQuantity(plot.shearForce, units, "force")}
            </Fact>
          )}
          {plot.moment !== undefined && <Fact label="Moment">{formatQuantity(plot.moment, units, "moment")}</Fact>}
        </>
      )}
      {isStructural(model) && <Fact label="Area cut">{formatQuantity(plot.area, units, "area")}</Fact>}
    </Section>
  );
}
