import type { ReactElement } from "react";
import { isFrame } from "../../../model/edits/physics.ts";
import { withAngle } from "../../../model/edits/solidify.ts";
import { isOrthotropic } from "../../../model/resolve/materials.ts";
import { resolveSolid } from "../../../model/resolve/solid.ts";
import type { Model, SolidEntry, Value } from "../../../model/schema.ts";
import { chooseSweep, convert } from "../../commands/switching.ts";
import { commit, sketchFor, useDocument } from "../../state/document.ts";
import { Choice, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";

/** How the drawing is swept. */
export function SolidSection(): ReactElement | null {
  const model = useDocument((state) => state.model);
  const { solid } = model;
  const isShell = model.physics === "shell";
  if (!solid || !(model.physics === "solid" || isShell) || model.nodes || isFrame(model)) return null;
  const set = (changes: { depth?: Value; from?: Value; layers?: Value }): void => {
    const next: Model = { ...model, solid: { ...solid, ...changes } };
    if (changes.layers !== undefined) resolveSolid(next, sketchFor(model).scope);
    commit(next);
  };
  const hasFibres = Object.values(model.regions).some(({ material }) => isOrthotropic(model.materials[material] ?? {}));
  return (
    <Section title={isShell ? "Shell" : "Solid"}>
      <Choice<SolidEntry["type"]>
        label="Made by"
        value={solid.type}
        options={[
          ["extrude", "Extruding along z"],
          ["revolve", "Revolving about y"],
        ]}
        onChange={chooseSweep}
      />
      {solid.type === "extrude" ? (
        <>
          <NumberField
            label="Depth"
            quantity="length"
            value={solid.depth}
            onCommit={(depth, number) => {
              requirePositive(number, "Depth");
              set({ depth });
            }}
          />
          <NumberField
            label="Starts at z"
            quantity="length"
            placeholder="0"
            value={solid.from}
            onCommit={(from) => set({ from })}
            onClear={() => set({ from: undefined })}
          />
        </>
      ) : (
        <NumberField
          label="Angle"
          quantity="angle"
          value={solid.angle ?? 360}
          onCommit={(angle) => convert((old) => withAngle(old, angle))}
        />
      )}
      <NumberField
        label="Layers"
        quantity="number"
        placeholder="auto"
        value={solid.layers}
        onCommit={(layers) => set({ layers })}
        onClear={() => set({ layers: undefined })}
      />
      {solid.type === "revolve" && hasFibres && !isShell && (
        <p className="problem">An orthotropic material keeps the axes x, y and z. It does not turn with the ring.</p>
      )}
    </Section>
  );
}
