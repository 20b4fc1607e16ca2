import type { ReactElement } from "react";
import {
  withDirection,
  withExtent,
  withLength,
  withRadius,
  withSemiAxes,
  withSweep,
} from "../../../model/edits/dimensions.ts";
import { closeAndFill, strayCurves } from "../../../model/edits/fill.ts";
import { cornerAt, filletRadius } from "../../../model/edits/fillet.ts";
import { boxOfNames, mapPoints, translate } from "../../../model/edits/transform.ts";
import { fault } from "../../../model/expression/scope.ts";
import { isCircular, lengthOf, pointAt } from "../../../model/geometry/curve.ts";
import { norm, subtract, toDegrees, type Vec, vectorOf, zOf } from "../../../model/geometry/vector.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import type { CurveEntry, Pair, Value } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { turnSelection } from "../../commands/selection.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply, change } from "../../state/edit.ts";
import { roundCorners } from "../../tools/fillet.ts";
import { splitAt } from "../../tools/split.ts";
import { Action, CommandButton } from "../../widgets/buttons.tsx";
import { Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { Dimension } from "./Dimension.tsx";

const AXES = [0, 1] as const;
const withPart = (at: Vec, axis: number, value: number): Vec =>
  vectorOf(Math.max(at.length, axis + 1), (k) => (k === axis ? value : at[k]));

export function requirePositive(number: number, label: string): void {
  if (!(number > 0)) throw fault({ label }, "it must be above 0.");
}

/** A point's coordinates. An expression is kept as it is typed, so that parameters drive the drawing. */
function Coordinates({ name, prefix = "" }: { name: string; prefix?: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const pair = model.nodes?.[name] ?? model.points[name];
  const set = (axis: number, value: Value, number: number): void =>
    apply((old) => {
      if (old.nodes) return { ...old, nodes: { ...old.nodes, [name]: pair.toSpliced(axis, 1, value) as Pair } };
      return mapPoints(
        old,
        [name],
        (at) => withPart(at, axis, number),
        (draft) => {
          draft.points[name][axis] = value;
        },
      );
    });
  return (
    <>
      {pair &&
        ((model.physics === "solid" && !isSwept(model)) || (model.physics === "shell" && model.nodes)
          ? [...AXES, 2]
          : AXES
        ).map((axis) => (
          <NumberField
            key={axis}
            label={prefix + "xyz"[axis]}
            quantity="length"
            value={pair[axis] ?? 0}
            onCommit={(value, number) => set(axis, value, number)}
          />
        ))}
    </>
  );
}

export function PointPanel({ name }: { name: string }): ReactElement {
  const model = useDocument((state) => state.model);
  return (
    <Section title="Position">
      <Coordinates name={name} />
      {cornerAt(model, sketchFor(model), name) && <Action run={() => roundCorners([name])}>Round this corner</Action>}
    </Section>
  );
}

function EllipseFields({ name, entry }: { name: string; entry: Exclude<CurveEntry, { type: "line" }> }): ReactElement {
  const set = (key: "angle" | "aspect", value?: Value): void =>
    change((draft) => void Object.assign(draft.curves[name], { [key]: value }));
  return (
    <>
      {entry.type === "arc" && (
        <NumberField
          label="Aspect"
          quantity="number"
          value={entry.aspect}
          onClear={() => set("aspect")}
          onCommit={(value, number) => {
            requirePositive(number, "Aspect");
            set("aspect", value);
          }}
        />
      )}
      <NumberField
        label="Axes turned"
        quantity="angle"
        value={entry.angle}
        placeholder="0"
        onClear={() => set("angle")}
        onCommit={(value) => set("angle", value)}
      />
    </>
  );
}

function CircleFields({ name, entry }: { name: string; entry: Extract<CurveEntry, { type: "circle" }> }): ReactElement {
  const curve = sketchFor().curves.get(name);
  const axes: Vec | undefined =
    curve?.kind === "arc" && entry.aspect !== undefined ? [norm(curve.u), norm(curve.v)] : undefined;
  const setRadius = (radius: Value, number: number): void => {
    requirePositive(number, "Radius");
    // A number goes to the parameter that the radius is, if it is one, so that what depends on it follows.
    if (typeof radius === "number") apply((model) => withRadius(model, name, radius));
    else change((draft) => void Object.assign(draft.curves[name], { radius }));
  };
  return (
    <>
      {axes ? (
        AXES.map((axis) => (
          <Dimension
            key={axis}
            label={`Radius ${"xy"[axis]}`}
            value={axes[axis]}
            edit={(model, radius) => withSemiAxes(model, name, withPart(axes, axis, radius))}
          />
        ))
      ) : (
        <NumberField label="Radius" quantity="length" value={entry.radius} onCommit={setRadius} />
      )}
      {axes && <EllipseFields name={name} entry={entry} />}
      <Coordinates name={entry.center} prefix="Centre " />
    </>
  );
}

export function CurvePanel({ name }: { name: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const entry = model.curves[name];
  const curve = sketchFor(model).curves.get(name);
  const isFillet = filletRadius(model, sketchFor(model), name) !== undefined;
  const bendBy = (sweep: Value, degrees: number): void => {
    if (Math.abs(degrees) >= 360) throw fault({ label: "Bend" }, "it must lie between -360° and 360°.");
    apply((old) => withSweep(old, name, sweep));
  };
  const [dx, dy] = curve ? subtract(curve.end, curve.start) : [1, 0];
  // Arcs and angles lie in a plane of constant z.
  const isLevel = !curve || zOf(curve.start) === zOf(curve.end);
  return (
    <Section title={isFillet ? "Fillet" : "Dimensions"}>
      {entry.type === "circle" && <CircleFields name={name} entry={entry} />}
      {curve?.kind === "line" && (
        <>
          <Dimension label="Length" value={lengthOf(curve)} edit={(old, length) => withLength(old, name, length)} />
          {isLevel && (
            <Dimension
              label="Angle"
              quantity="angle"
              value={toDegrees(Math.atan2(dy, dx))}
              edit={(old, angle) => withDirection(old, name, angle)}
            />
          )}
        </>
      )}
      {entry.type === "arc" && curve?.kind === "arc" && isCircular(curve) && (
        <Dimension label="Radius" value={norm(curve.u)} edit={(old, radius) => withRadius(old, name, radius)} />
      )}
      {entry.type !== "circle" && !isFillet && (isLevel || entry.type === "arc") && (
        <NumberField label="Bend" quantity="angle" value={entry.type === "arc" ? entry.sweep : 0} onCommit={bendBy} />
      )}
      {entry.type === "arc" && entry.aspect !== undefined && <EllipseFields name={name} entry={entry} />}
      {curve?.kind === "arc" && <Fact label="Length">{formatQuantity(lengthOf(curve), model.units, "length")}</Fact>}
      {curve && <Action run={() => splitAt(name, pointAt(curve, 0.5))}>Split in two</Action>}
      {model.physics !== "shell" && strayCurves(model).includes(name) && (
        <Action run={() => apply(closeAndFill)}>Close and fill</Action>
      )}
    </Section>
  );
}

/** The place and size of several things together, and what can be done to them. */
export function GroupPanel({ names, sized }: { names: string[]; sized: boolean }): ReactElement {
  const model = useDocument((state) => state.model);
  const sketch = sketchFor(model);
  const { min, max } = boxOfNames(model, sketch, names);
  const corners = names.every((name) => sketch.points.has(name) && cornerAt(model, sketch, name));
  return (
    <Section title={sized ? "Size and place" : "Arrange"}>
      {sized &&
        AXES.map((axis) => (
          <Dimension
            key={axis}
            label={["Width", "Height"][axis]}
            value={max[axis] - min[axis]}
            edit={(old, size) => withExtent(old, names, axis, size)}
          />
        ))}
      {sized &&
        AXES.map((axis) => (
          <Dimension
            key={axis}
            label={["Left", "Bottom"][axis]}
            value={min[axis]}
            edit={(old, at) => translate(old, names, withPart([0, 0], axis, at - min[axis]))}
          />
        ))}
      <NumberField
        label="Turn by"
        quantity="angle"
        value={undefined}
        placeholder="0"
        onCommit={(_, degrees) => turnSelection(degrees)}
        onClear={() => undefined}
      />
      <div className="row">
        {(["turn", "mirrorX", "mirrorY", "duplicate"] as const).map((name) => (
          <CommandButton key={name} name={name} />
        ))}
      </div>
      {corners && <Action run={() => roundCorners(names)}>Round these corners</Action>}
    </Section>
  );
}
