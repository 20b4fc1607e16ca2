import type { ReactElement } from "react";
import {
  canTurn,
  isLoose,
  loadedArea,
  loadTypesOn,
  newLoad,
  newSupport,
  SUPPORT_KINDS,
  type SupportKind,
  supportKind,
} from "../../../model/edits/conditions.ts";
import { scaled } from "../../../model/edits/values.ts";
import { tidy } from "../../../model/numbers.ts";
import { LOAD_TYPES } from "../../../model/resolve/loads.ts";
import type { LoadEntry, Model, Target, Value } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { LOAD_TITLES, SUPPORT_TITLES } from "../../descriptions.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { change } from "../../state/edit.ts";
import { chooseTool, useEditor } from "../../state/editor.ts";
import { useResults } from "../../state/results.ts";
import type { Ref } from "../../state/selection.ts";
import { finishWith, withLoad, withSupport } from "../../tools/attach.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";

const SUPPORTS_FOR: Partial<Record<Ref["kind"], SupportKind[]>> = {
  point: ["pinned", "roller", "displacement"],
  curve: ["fixed", "roller", "symmetry", "displacement"],
};

/** Supports and loads for the selected points, edges or parts. */
export function AttachButtons({ kind, names }: { kind: Ref["kind"]; names: string[] }): ReactElement {
  const model = useDocument((state) => state.model);
  const isRound = names.every((name) => model.curves[name]?.type === "circle");
  const sketch = sketchFor(model);
  const isMember = kind === "curve" && names.some((name) => isLoose(model, sketch, name));
  const usual = [
    ...(canTurn(model, sketch, names) ? ["fixed" as const] : []),
    ...(isMember ? [] : (SUPPORTS_FOR[kind] ?? [])),
  ];
  const supports: SupportKind[] = isRound ? ["fixed", "pinned", "displacement"] : usual;
  return (
    <>
      {supports.length > 0 && (
        <Section title="Add a support">
          <div className="row">
            {supports.map((each) => (
              <Action key={each} run={() => finishWith(withSupport(model, each, names), "support")}>
                {SUPPORT_TITLES[each]}
              </Action>
            ))}
          </div>
        </Section>
      )}
      <Section title="Add a load">
        <div className="row">
          {loadTypesOn(model, names).map((type) => (
            <Action key={type} run={() => finishWith(withLoad(model, type, names), "load")}>
              {LOAD_TITLES[type]}
            </Action>
          ))}
        </div>
      </Section>
    </>
  );
}

function Targets({ on }: { on?: Target[] }): ReactElement {
  const picking = useEditor(({ tool }) => tool === "retarget");
  return (
    <Section
      title="On"
      action={
        <Action aria-pressed={picking} run={() => chooseTool(picking ? "select" : "retarget")}>
          {picking ? "Done" : on?.length === 0 ? "Attach" : "Change"}
        </Action>
      }
    >
      {on?.length === 0 ? (
        <p className="problem">Nothing: what it was on is gone.</p>
      ) : (
        <p className="names">{on?.join(", ") ?? "Every part"}</p>
      )}
    </Section>
  );
}

export function SupportPanel({ index }: { index: number }): ReactElement {
  const model = useDocument((state) => state.model);
  const reactions = useResults(({ shown }) =>
    shown?.request.model.supports.length === model.supports.length ? shown.results?.reactions : undefined,
  );
  const support = model.supports[index];
  const kind = supportKind(model, support);
  const onPoints = support.on.some((name) => sketchFor(model).points.has(String(name)));
  const turns = canTurn(model, sketchFor(model), support.on);
  const offered = SUPPORT_KINDS.filter(
    (each) =>
      each === kind ||
      (onPoints
        ? SUPPORTS_FOR.point?.includes(each) || (turns && each === "fixed")
        : each !== "pinned" || support.on.every((name) => model.curves[name]?.type === "circle")),
  );
  const set = (changes: Partial<typeof support>): void =>
    change((draft) => void Object.assign(draft.supports[index], changes));
  const held = support.angle ?? (support.ux === undefined ? 90 : 0);
  return (
    <>
      <Section title="Support">
        <Choice
          label="Kind"
          value={kind}
          options={offered.map((each) => [each, SUPPORT_TITLES[each]])}
          onChange={(next) =>
            change((draft) => {
              draft.supports[index] = newSupport(model, next, support.on);
            })
          }
        />
        {onPoints && kind === "roller" && (
          <NumberField
            label="Holds along"
            quantity="angle"
            value={held}
            onCommit={(angle) => set({ ux: undefined, uy: undefined, un: 0, angle })}
          />
        )}
        {(["ux", "uy", "un"] as const).map((key) =>
          key === "un" && onPoints && support.angle === undefined ? null : (
            <NumberField
              key={key}
              varying
              label={key === "un" ? "Along normal" : `Along ${key[1]}`}
              quantity="length"
              placeholder="free"
              value={support[key]}
              onCommit={(value) => set({ [key]: value })}
              onClear={() => set({ [key]: undefined, ...(key === "un" && { angle: undefined, symmetry: undefined }) })}
            />
          ),
        )}
        {(turns || support.rz !== undefined) && (
          <NumberField
            label="Rotation"
            quantity="rotation"
            placeholder="free"
            value={support.rz}
            onCommit={(rz) => set({ rz })}
            onClear={() => set({ rz: undefined })}
          />
        )}
        <p className="note">A number is the displacement that it imposes; 0 holds it still.</p>
      </Section>
      <Targets on={support.on} />
      {reactions && (
        <Section title="Reaction">
          {reactions.bySupport[index].map((force, k) => (
            <Fact key={"xy"[k]} label={`Along ${"xy"[k]}`}>
              {formatQuantity(force, model.units, "force")}
            </Fact>
          ))}
          {reactions.turning && reactions.moments[index] !== 0 && (
            <>
              <Fact label="Moment">{formatQuantity(reactions.moments[index], model.units, "moment")}</Fact>
              <p className="note">Anticlockwise, about the middle of what it holds.</p>
            </>
          )}
        </Section>
      )}
    </>
  );
}

const LOAD_NOTES: Record<LoadEntry["type"], string> = {
  "nodal-temperature": "The rise at each node. Change it in the model's text.",
  force: "The whole force, however long the edge or thick the part.",
  traction: "Force per area, so a longer edge or a thicker part takes more.",
  pressure: "Force per area, square to the surface. Positive pushes on it.",
  distributed: "Force per length of the member. It may vary: use x and y.",
  moment: "Positive anticlockwise.",
  body: "Force per volume. It may vary: use x and y.",
  "initial-stress": "The stress that the part has while it is held in the shape that is drawn.",
  "initial-strain": "The strain that the part would take if it were free, as when it swells or shrinks.",
  "lack-of-fit": "How much too long each member was made. Negative is too short.",
  gravity: "An acceleration, times each material's density.",
  spin: "About the origin, or the axis of a body of revolution. 3000 rpm is understood.",
  temperature: "The rise above the temperature at which the part has no stress.",
};

/** The same load as another type. A force and a traction convert exactly, so the result does not change. */
function retyped(model: Model, load: LoadEntry, type: LoadEntry["type"], area: number): LoadEntry {
  const converts = (load.type === "force" && type === "traction") || (load.type === "traction" && type === "force");
  if (!converts || area === 0) return newLoad(model, type, load.on ?? []);
  const { scope } = sketchFor(model);
  const factor = type === "force" ? area : 1 / area;
  const [x, y] = load.value.map((value): Value => {
    const number = scope.peek(value, LOAD_TYPES[load.type].quantity);
    return number === undefined ? scaled(value, factor) : tidy(number * factor, 10);
  });
  return { type, on: load.on, value: [x, y] };
}

export function LoadPanel({ index }: { index: number }): ReactElement {
  const model = useDocument((state) => state.model);
  const load = model.loads[index];
  const sketch = sketchFor(model);
  const { quantity } = LOAD_TYPES[load.type];
  const area = loadedArea(model, sketch, load.on ?? []);
  const offered = [
    ...new Set([
      ...loadTypesOn(model, load.on?.length ? load.on : Object.keys({ ...model.regions, ...model.elements })),
      load.type,
    ]),
  ].filter(
    // These alone can be on everything.
    (type) => load.on || LOAD_TYPES[type].on.includes("region"),
  );
  const isTensor = load.type === "initial-stress" || load.type === "initial-strain";
  const given = load.type === "nodal-temperature" ? [] : [load.value].flat().map((value) => value ?? 0);
  const values = isTensor && given.length === 3 && model.physics !== "plane-stress" ? [...given, 0] : given;
  const labels = isTensor ? ["xx", "yy", "xy", "zz"] : values.length === 1 ? ["Value"] : ["Along x", "Along y"];
  const numbers = values.map((value) => sketch.scope.peek(value, quantity) ?? Number.NaN);
  const size = Math.hypot(...numbers);
  const set = (k: number, value: Value): void =>
    change(
      (draft) => void Object.assign(draft.loads[index], { value: values.length === 1 ? value : values.with(k, value) }),
    );
  return (
    <>
      <Section title="Load">
        <Choice
          label="Kind"
          value={load.type}
          options={offered.map((type) => [type, LOAD_TITLES[type]])}
          onChange={(type) =>
            change((draft) => {
              draft.loads[index] = retyped(model, load, type, area);
            })
          }
        />
        {values.map((value, k) => (
          <NumberField
            key={load.type + labels[k]}
            varying={!["spin", "moment", "lack-of-fit"].includes(load.type)}
            label={labels[k]}
            quantity={quantity}
            value={value}
            onCommit={(next) => set(k, next)}
          />
        ))}
        {area > 0 && size >= 0 && load.type === "force" && (
          <Fact label="Per area">{formatQuantity(size / area, model.units, "stress")}</Fact>
        )}
        {area > 0 && size >= 0 && load.type === "traction" && (
          <Fact label="In total">{formatQuantity(size * area, model.units, "force")}</Fact>
        )}
        <p className="note">{LOAD_NOTES[load.type]}</p>
      </Section>
      <Targets on={load.on} />
    </>
  );
}
