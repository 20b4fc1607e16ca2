import { Grid3x3, Pause, Play, SlidersHorizontal } from "lucide-react";
import { lazy, type ReactElement, Suspense } from "react";
import { isStructural } from "../../model/analyses/scalar.ts";
import type { FieldName } from "../../model/fields.ts";
import { FIELD_NAMES, FIELDS, fieldLabel, hasField } from "../../model/fields.ts";
import { ModelError } from "../../model/finding.ts";
import { tidy } from "../../model/numbers.ts";
import { partsOf } from "../../model/parts.ts";
import { isSpatial } from "../../model/physics.ts";
import { isOrthotropic } from "../../model/resolve/materials.ts";
import type { Model } from "../../model/schema.ts";
import { useDocument } from "../state/document.ts";
import { useEditor } from "../state/editor.ts";
import { isDiagram, useResults } from "../state/results.ts";
import { useShowsSpace } from "../state/space.ts";
import { chooseField, MOST_DEFORMATION, useView } from "../state/view.ts";
import { isMoving, isShape } from "../viewport/motion.ts";
import { CommandButton, IconButton, Segments } from "../widgets/buttons.tsx";
import { Choice, Toggle } from "../widgets/fields.tsx";
import { NumberField } from "../widgets/NumberField.tsx";
import { LayerChoice } from "./LayerChoice.tsx";
import { BarPopup, SectionPlane, SketchSwitch, Viewpoints } from "./SpaceControls.tsx";

const Timeline = lazy(() => import("./run/Timeline.tsx"));

/** The fields that something in the model has, and the one that is chosen. */
export function fieldOptions(model: Model, chosen: FieldName): [FieldName, string, string][] {
  const hasFibres = Object.values(model.materials).some(isOrthotropic);
  const isOffered = (name: FieldName): boolean =>
    hasField(model, name) && (hasFibres || !["s11", "s22", "s12"].includes(name));
  return FIELD_NAMES.filter((name) => name === chosen || isOffered(name)).map((name) => [
    name,
    fieldLabel(name, model.physics),
    FIELDS[name].group === "Resultant" ? "Moments and forces, per length" : FIELDS[name].group,
  ]);
}

function RangeEnd({ end }: { end: "min" | "max" }): ReactElement {
  const view = useView();
  const extremes = useResults(({ shown }) => shown?.extremes);
  const set = (value?: number): void => {
    const [min, max] = (["min", "max"] as const).map(
      (key) => (key === end ? value : view[key]) ?? extremes?.[key].value,
    );
    if (value !== undefined && min !== undefined && max !== undefined && min >= max)
      throw new ModelError("The scale's top must be above its bottom.");
    useView.setState({ [end]: value });
  };
  return (
    <NumberField
      label={end === "min" ? "Scale from" : "Scale to"}
      quantity={FIELDS[view.field].quantity}
      value={view[end]}
      placeholder={extremes ? `${tidy(extremes[end].value, 4)} (auto)` : "auto"}
      onCommit={(_, number) => set(number)}
      onClear={() => set()}
    />
  );
}

function Snapping(): ReactElement {
  const snapping = useEditor((state) => state.snapping);
  return (
    <Toggle
      label="Snap while drawing"
      checked={snapping}
      onChange={(checked) => useEditor.setState({ snapping: checked })}
    />
  );
}

function DisplayOptions(): ReactElement {
  const view = useView();
  const inSpace = useShowsSpace();
  const isPlane = useDocument(({ model }) => !isSpatial(model.physics));
  const toggle = (key: "extremes" | "principal" | "reactions", label: string): ReactElement => (
    <Toggle label={label} checked={view[key]} onChange={(checked) => useView.setState({ [key]: checked })} />
  );
  return (
    <>
      <Segments
        label="Colours"
        value={view.bands ? "bands" : "smooth"}
        options={[
          ["bands", "Bands"],
          ["smooth", "Smooth"],
        ]}
        onChange={(next) => useView.setState({ bands: next === "bands" })}
      />
      <Segments
        label="Averaging"
        value={view.averaged ? "on" : "off"}
        options={[
          ["on", "Averaged"],
          ["off", "Element by element"],
        ]}
        onChange={(next) => useView.setState({ averaged: next === "on" })}
      />
      <RangeEnd end="min" />
      <RangeEnd end="max" />
      {toggle("extremes", "Mark the extremes")}
      {isPlane && toggle("principal", "Principal-stress arrows")}
      {toggle("reactions", "Reactions")}
      {(isPlane || inSpace) && (
        <Toggle
          label="Deformation at true scale"
          checked={view.deformation === "true"}
          onChange={(checked) => useView.setState({ deformation: checked ? "true" : 1 })}
        />
      )}
      {!inSpace && <Snapping />}
    </>
  );
}

function MeshButton(): ReactElement {
  const mesh = useView((state) => state.mesh);
  return (
    <IconButton
      side="top"
      label="Show the mesh"
      icon={Grid3x3}
      aria-pressed={mesh}
      onClick={() => useView.setState({ mesh: !mesh })}
    />
  );
}

/** What is shown of the results, and how. */
export function ViewBar(): ReactElement {
  const view = useView();
  const { field, deformation } = view;
  const model = useDocument((state) => state.model);
  const isFree = useResults(({ shown }) => isShape(shown));
  const playing = useResults(({ shown }) => isMoving(shown, view));
  const hasPlot = useResults(({ shown }) => ["terms", "cases"].includes(shown?.run?.kind ?? ""));
  const isHistory = useResults(({ shown }) => shown?.run?.kind === "history");
  const scaled = FIELDS[field].family ? "Graph" : isDiagram(field) && !isFree ? "Diagrams" : "Deformation";
  const inSpace = useShowsSpace();
  // Along members alone, a scalar field is drawn as a graph, which the slider scales.
  const moves = !FIELDS[field].family || Object.keys(partsOf(model)).length === 0;
  const inPlan = model.physics === "plate" && !inSpace;
  // Until a drawing is held there is no result to choose from.
  const isUnsolved = useResults(({ shown }) => !shown?.results && !isFree);
  const isBare = isUnsolved && isStructural(model) && model.supports.length === 0 && !model.springs?.length;
  if (isSpatial(model.physics) ? !inSpace && !inPlan : isBare) {
    return (
      <div className="view-bar island">
        <SketchSwitch />
        <MeshButton />
        <BarPopup label="Display options" icon={SlidersHorizontal}>
          <Snapping />
        </BarPopup>
        <CommandButton side="top" name="fit" />
      </div>
    );
  }
  return (
    <>
      <Suspense>{(isHistory || hasPlot) && <Timeline />}</Suspense>
      <div className="view-bar island" data-space={inSpace || inPlan}>
        <SketchSwitch />
        <Choice bare label="Field" value={field} options={fieldOptions(model, field)} onChange={chooseField} />
        <LayerChoice field={field} />
        {moves && !inPlan && (
          <label className="deformation">
            <span>{scaled}</span>
            <input
              type="range"
              aria-label={scaled}
              min={0}
              max={MOST_DEFORMATION}
              step={0.05}
              value={deformation === "true" ? 0 : deformation}
              onChange={({ target }) => useView.setState({ deformation: target.valueAsNumber })}
            />
          </label>
        )}
        {!FIELDS[field].family && !inPlan && (isFree || !isHistory) && (
          <IconButton
            side="top"
            label={playing ? "Stop" : "Animate the deformation"}
            icon={playing ? Pause : Play}
            aria-pressed={playing}
            onClick={() => useView.setState(isFree ? { paused: playing } : { playing: !playing })}
          />
        )}
        <MeshButton />
        {inSpace && <SectionPlane />}
        {inSpace && <Viewpoints />}
        <BarPopup label="Display options" icon={SlidersHorizontal}>
          <DisplayOptions />
        </BarPopup>
        <span className="wide-only">
          <CommandButton side="top" name="compare" />
        </span>
        <CommandButton side="top" name="fit" />
      </div>
    </>
  );
}
