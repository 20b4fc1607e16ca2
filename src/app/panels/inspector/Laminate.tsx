// The plies of a plate or a shell, and the stiffness that they give it.
import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { ReactElement } from "react";
import { withSection } from "../../../model/edits/sections.ts";
import {
  MOST_PLIES,
  parseStack,
  restacked,
  stackCode,
  withoutPlies,
  withPlyThickness,
} from "../../../model/edits/surfaces/plies.ts";
import { attempt, ModelError } from "../../../model/finding.ts";
import type { Laminate } from "../../../model/laminate.ts";
import { COMMON_MATERIALS, commonMaterial } from "../../../model/materials.ts";
import { formatNumber, tidy } from "../../../model/numbers.ts";
import { partsOf } from "../../../model/parts.ts";
import { isOrthotropic } from "../../../model/resolve/materials.ts";
import { resolveLaminate } from "../../../model/resolve/plies.ts";
import type { Model, PlyEntry } from "../../../model/schema.ts";
import { type Quantity, withUnit } from "../../../model/units.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { notify } from "../../state/notices.ts";
import { Action, IconButton } from "../../widgets/buttons.tsx";
import { Choice, Section, TextInput, Toggle } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";

const FIBRES = "carbon fibre";

const withMaterial = (model: Model, name: string): Model =>
  Object.hasOwn(model.materials, name)
    ? model
    : { ...model, materials: { ...model.materials, [name]: commonMaterial(name, model.units) } };

/** A probe in a ply that is gone reads the top again. */
function withPlies(model: Model, name: string, plies: PlyEntry[] | undefined): Model {
  if (plies && plies.length > MOST_PLIES) throw new ModelError(`A laminate can have at most ${MOST_PLIES} plies.`);
  const { thickness } = plies ? partsOf(model)[name] : withoutPlies(model, partsOf(model)[name]);
  const result = withSection(model, name, { thickness, plies });
  const most = Math.max(...Object.values(partsOf(result)).map((part) => part.plies?.length ?? 1));
  const probes = Object.entries(result.probes).map(([key, probe]) => [
    key,
    typeof probe.layer === "number" && probe.layer > most ? { ...probe, layer: undefined } : probe,
  ]);
  return { ...result, probes: Object.fromEntries(probes) };
}

/** Plies of an isotropic material would have no direction to set. */
function laminated(model: Model, name: string): Model {
  const result = withPlies(model, name, restacked([], parseStack("[0/90]s")));
  if (isOrthotropic(model.materials[partsOf(model)[name].material] ?? {})) return result;
  notify({ tone: "info", text: "The plies are of carbon fibre in epoxy. Each can have another material." });
  return withSection(withMaterial(result, FIBRES), name, { material: FIBRES });
}

function PlyTable({ name, laminate }: { name: string; laminate?: Laminate }): ReactElement {
  const model = useDocument((state) => state.model);
  const section = partsOf(model)[name];
  const { plies = [], material: usual } = section;
  const set = (next: PlyEntry[]): void => apply((old) => withPlies(old, name, next));
  const swap = (k: number): void => set(plies.with(k, plies[k + 1]).with(k + 1, plies[k]));
  const materials = [
    ...Object.keys(model.materials).map((each) => [each, each, "In this model"] as const),
    ...Object.keys(COMMON_MATERIALS)
      .filter((each) => !Object.hasOwn(model.materials, each))
      .map((each) => [each, each, "Typical values"] as const),
  ];
  const rows = plies.map((ply, k) => ({ ply, k, title: `Ply ${k + 1}`, own: laminate?.plies[k] }));
  return (
    <>
      <div className="field">
        <span>Stack</span>
        <TextInput
          className="boxed"
          label="Stack"
          placeholder="[0/45/-45/90]s"
          value={stackCode(plies) ?? ""}
          onCommit={(text) => set(restacked(plies, parseStack(text)))}
        />
      </div>
      <div className="ply heading" aria-hidden>
        <span />
        <span>Angle</span>
        <span>{withUnit("t", model.units, "length")}</span>
        <span>Material</span>
      </div>
      {rows.map(({ ply, k, title, own }) => (
        <div key={title} className="ply">
          <span>{k + 1}</span>
          <NumberField
            bare
            label={`${title} angle`}
            quantity="angle"
            value={ply.angle ?? 0}
            onCommit={(angle) => set(plies.with(k, { ...ply, angle }))}
          />
          <NumberField
            bare
            label={`${title} thickness`}
            quantity="length"
            value={ply.thickness}
            placeholder={own && String(tidy(own.top - own.bottom, 3))}
            onCommit={(thickness, number) => {
              requirePositive(number, "Thickness");
              set(withPlyThickness(model, section, k, thickness));
            }}
          />
          <Choice
            bare
            label={`${title} material`}
            value={ply.material ?? usual}
            options={materials}
            onChange={(next) =>
              apply((old) =>
                withPlies(
                  withMaterial(old, next),
                  name,
                  plies.with(k, { ...ply, material: next === usual ? undefined : next }),
                ),
              )
            }
          />
          <IconButton label={`${title} earlier`} icon={ArrowUp} disabled={k === 0} onClick={() => swap(k - 1)} />
          <IconButton
            label={`${title} later`}
            icon={ArrowDown}
            disabled={k + 1 === plies.length}
            onClick={() => swap(k)}
          />
          <IconButton
            label={`Remove ply ${k + 1}`}
            icon={X}
            disabled={plies.length === 1}
            onClick={() => set(plies.toSpliced(k, 1))}
          />
        </div>
      ))}
      <div className="row">
        <Action run={() => set([...plies, { ...plies.at(-1) }])}>Add a ply</Action>
        <Action run={() => set([...plies, ...plies.toReversed()])}>Mirror the stack</Action>
      </div>
      <p className="note">
        Ply 1 is at the bottom. Angles are from {model.physics === "shell" && !model.nodes ? "the curve" : "x"}.
        {plies.every(({ thickness }) => thickness === undefined) &&
          " The plies share the thickness, until you give one its own."}
      </p>
    </>
  );
}

const AXES = ["x", "y", "xy"];
const BLOCKS: [title: string, quantity: Quantity, row: number, column: number][] = [
  ["A, stretching", "stiffness", 0, 0],
  ["B, coupling", "force", 0, 3],
  ["D, bending", "moment", 3, 3],
];

function Stiffness({ laminate: { ABD, coupled } }: { laminate: Laminate }): ReactElement {
  const units = useDocument(({ model }) => model.units);
  return (
    <Section title="Stiffness">
      {BLOCKS.map(([title, quantity, row, column]) => (
        <table key={title} className="figures matrix-of-plies" aria-label={title}>
          <caption>{withUnit(title, units, quantity)}</caption>
          <tbody>
            {AXES.map((axis, i) => (
              <tr key={axis}>
                <th>{axis}</th>
                {AXES.map((other, j) => (
                  <td key={other} className="fact">
                    {formatNumber(ABD[row + i][column + j])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      <p className="note">
        N = A ε + B κ and M = B ε + D κ, with z towards the top.{" "}
        {coupled ? "B is not 0, so stretching it bends it." : "B is 0, so it stretches without bending."}
      </p>
    </Section>
  );
}

export function LaminateSection({ name }: { name: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const section = partsOf(model)[name];
  const laminate =
    section.plies && attempt(() => resolveLaminate(section, model, sketchFor(model).scope, { label: name }));
  return (
    <>
      <Section title="Plies">
        <Toggle
          label="Laminate"
          checked={section.plies !== undefined}
          onChange={(wanted) => apply((old) => (wanted ? laminated(old, name) : withPlies(old, name, undefined)))}
        />
        {section.plies && <PlyTable name={name} laminate={laminate} />}
      </Section>
      {laminate && <Stiffness laminate={laminate} />}
    </>
  );
}
