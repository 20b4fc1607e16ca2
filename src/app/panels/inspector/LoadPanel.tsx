import type { ReactElement } from "react";
import { loadTypesOn, newLoad } from "../../../model/edits/conditions.ts";
import { holdsMiddle, withFreeMiddle } from "../../../model/edits/holds.ts";
import { isRevolved, levelOf, loadedArea, loadedLength } from "../../../model/edits/places.ts";
import { placeOn } from "../../../model/edits/surfaces/conditions.ts";
import { scaled } from "../../../model/edits/values.ts";
import { tidy } from "../../../model/numbers.ts";
import { partsOf } from "../../../model/parts.ts";
import { dimensionOf, isSpatial, isSurface } from "../../../model/physics.ts";
import { LOAD_TYPES } from "../../../model/resolve/loads.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import type { LoadEntry, Model, Pair, Value } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { LOAD_TITLES } from "../../descriptions.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply, change } from "../../state/edit.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { type Axes, AxesChoice, directionLabels, LevelFields, Targets } from "./Conditions.tsx";
import { VectorFields } from "./VectorFields.tsx";

const LOAD_NOTES: Record<LoadEntry["type"], [plane: string, solid?: string]> = {
  "nodal-temperature": ["The rise at each node. Change it in the model's text."],
  force: [
    "The whole force, however long the edge or thick the part.",
    "The whole force, however large the face or long the edge.",
  ],
  traction: [
    "Force per area, so a longer edge or a thicker part takes more.",
    "Force per area, so a larger face takes more.",
  ],
  pressure: ["Force per area, square to the surface. Positive pushes on it."],
  distributed: [
    "Force per length of the member. It may vary: use x and y.",
    "Force per length. It may vary: use x, y and z.",
  ],
  moment: ["Positive anticlockwise.", "By the right-hand rule."],
  body: ["Force per volume. It may vary: use x and y.", "Force per volume. It may vary: use x, y and z."],
  "initial-stress": ["The stress that the part has while it is held in the shape that is drawn."],
  "initial-strain": ["The strain that the part would take if it were free, as when it swells or shrinks."],
  "temperature-difference": ["How much warmer the top is than the bottom."],
  moisture: ["The rise in moisture. Each material swells by its own share of it."],
  "lack-of-fit": ["How much too long each member was made. Negative is too short."],
  gravity: ["An acceleration, times each material's density."],
  spin: [
    "About the centre, or the axis of a body of revolution. 3000 rpm is understood.",
    "About the axis through the centre. 3000 rpm is understood.",
  ],
  temperature: ["The rise above the temperature at which the part has no stress."],
};

const SURFACE_NOTES: Partial<Record<LoadEntry["type"], string>> = {
  pressure: "On a face, positive pushes on the top. On an edge, it pushes on the thickness.",
  traction: "Force per area of a face, or of an edge's thickness.",
  moment: "The whole moment, however long the edge, by the right-hand rule.",
  temperature: "The rise, right through the thickness, above the temperature at which it has no stress.",
};

const axesOf = (load: LoadEntry): Axes => ("axes" in load ? load.axes : undefined);

/** The same load as another type. A total converts exactly to a force per area or per length, so the result does not change. */
function retyped(model: Model, load: LoadEntry, type: LoadEntry["type"], extent: number): LoadEntry {
  const isEdge = isSurface(model.physics) && placeOn(model, load.on?.[0] ?? "", levelOf(load)) !== "face";
  const isSpread = (each: string): boolean => (each === "traction" && !isEdge) || each === "distributed";
  const converts = (load.type === "force" && isSpread(type)) || (isSpread(load.type) && type === "force");
  if (!converts || extent === 0) return newLoad(model, type, load.on ?? [], levelOf(load));
  const { scope } = sketchFor(model);
  const factor = type === "force" ? extent : 1 / extent;
  const value = (load.value as Pair).map((part): Value => {
    const number = scope.peek(part, LOAD_TYPES[load.type].quantity);
    return number === undefined ? scaled(part, factor) : tidy(number * factor, 10);
  });
  return { ...load, type, value } as LoadEntry;
}

/** The parts of a load that the model can have, each with its label. */
function labelledParts(model: Model, load: LoadEntry): [label: string, value: Value][] {
  const inSpace = isSpatial(model.physics);
  if (load.type === "nodal-temperature") return [];
  if (!Array.isArray(load.value) && !(inSpace && load.type === "moment")) return [["Value", load.value]];
  const given = Array.isArray(load.value) ? load.value : [0, 0, load.value];
  const isTensor = load.type === "initial-stress" || load.type === "initial-strain";
  const tensor = ["xx", "yy", "xy", "zz", "yz", "zx"].map((label) =>
    inSpace && axesOf(load) === "cylindrical" ? label.replaceAll("x", "r").replaceAll("z", "θ") : label,
  );
  const turns =
    axesOf(load) === "cylindrical" ? ["About radius", "About y", "About hoop"] : ["About x", "About y", "About z"];
  if (load.type === "moment" && model.physics === "plate" && (given[2] ?? 0) === 0)
    return [0, 1].map((k) => [turns[k], given[k] ?? 0]);
  const vector = load.type === "moment" ? turns : directionLabels(model, axesOf(load));
  const count = isTensor ? (inSpace ? 6 : model.physics === "plane-stress" ? 3 : 4) : dimensionOf(model.physics);
  return (isTensor ? tensor : vector).slice(0, Math.max(count, given.length)).map((label, k) => [label, given[k] ?? 0]);
}

export function LoadPanel({ index }: { index: number }): ReactElement {
  const model = useDocument((state) => state.model);
  const load = model.loads[index];
  const sketch = sketchFor(model);
  const { quantity } = LOAD_TYPES[load.type];
  const [level, dimension] = [levelOf(load), dimensionOf(model.physics)];
  const [area, length] = [loadedArea, loadedLength].map((measure) => measure(model, sketch, load.on ?? [], level));
  const everywhere = Object.keys(partsOf(model));
  const typesAt = (at?: Value): LoadEntry["type"][] => loadTypesOn(model, load.on?.length ? load.on : everywhere, at);
  // These alone can be on everything.
  const offered = [...new Set([...typesAt(level), load.type])].filter(
    (type) => load.on || LOAD_TYPES[type].on.includes("region"),
  );
  const parts = labelledParts(model, load);
  const values = parts.map(([, value]) => value);
  const size = Math.hypot(...values.map((value) => sketch.scope.peek(value, quantity) ?? Number.NaN));
  const set = (changes: object): void => change((draft) => void Object.assign(draft.loads[index], changes));
  const [note, solidNote = note] = LOAD_NOTES[load.type];
  const isBraced = model.supports.some((each) => holdsMiddle(model, each));
  const crosses = level !== undefined || (values.length === 3 && values[2] !== 0);
  return (
    <>
      <Section title="Load">
        <Choice
          label="Kind"
          value={load.type}
          options={offered.map((type) => [type, LOAD_TITLES[type]])}
          onChange={(type) =>
            change((draft) => {
              draft.loads[index] = retyped(model, load, type, area || length);
            })
          }
        />
        {!["spin", model.physics === "shell" ? "" : "moment", "lack-of-fit", "nodal-temperature"].includes(
          load.type,
        ) && <AxesChoice axes={axesOf(load)} onChange={(axes) => set({ axes })} />}
        {parts.map(([label, value], k) => (
          <NumberField
            key={load.type + label}
            varying={load.type !== "spin"}
            label={label}
            quantity={quantity}
            value={value}
            onCommit={(next) => set({ value: values.length === 1 ? next : values.with(k, next) })}
          />
        ))}
        {load.type === "spin" && model.physics !== "axisymmetric" && (
          <VectorFields
            label="Centre"
            quantity="length"
            dimension={dimension}
            value={load.center ?? [0, 0]}
            onCommit={(center) => set({ center })}
          />
        )}
        {load.type === "spin" && dimension === 3 && (
          <VectorFields
            label="Axis"
            quantity="number"
            dimension={3}
            value={load.axis ?? (isRevolved(model) ? [0, 1, 0] : [0, 0, 1])}
            onCommit={(axis) => set({ axis })}
          />
        )}
        {size >= 0 && load.type === "force" && area > 0 && (
          <Fact label="Per area">{formatQuantity(size / area, model.units, "stress")}</Fact>
        )}
        {size >= 0 && load.type === "force" && length > 0 && (
          <Fact label="Per length">{formatQuantity(size / length, model.units, "stiffness")}</Fact>
        )}
        {size >= 0 && (load.type === "traction" ? area : load.type === "distributed" ? length : 0) > 0 && (
          <Fact label="In total">{formatQuantity(size * (area || length), model.units, "force")}</Fact>
        )}
        <p className="note">
          {(isSurface(model.physics) && SURFACE_NOTES[load.type]) || (dimension === 3 ? solidNote : note)}
          {model.physics === "plate" && load.type !== "spin" && " The top faces +z."}
          {model.physics === "shell" && /^pressure|difference/.test(load.type) && " The top is the outside."}
          {dimension === 3 && axesOf(load) === "cylindrical" && " In a formula, x is the radius."}
        </p>
        {isBraced && crosses && (
          <>
            <p className="problem">A support holds the middle plane along z, so the part cannot bend that way.</p>
            <Action run={() => apply(withFreeMiddle)}>Hold z at the other supports</Action>
          </>
        )}
      </Section>
      <Targets on={load.on} level={level}>
        {isSwept(model) && (
          <LevelFields
            level={level}
            can={{ along: typesAt().includes(load.type), level: typesAt(0).includes(load.type) }}
            onChange={(next) => set({ level: next })}
          />
        )}
      </Targets>
    </>
  );
}
