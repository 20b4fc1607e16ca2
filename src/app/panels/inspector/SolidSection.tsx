import type { ReactElement } from "react";
import { withSweepType } from "../../../model/edits/physics.ts";
import { withAngle } from "../../../model/edits/solidify.ts";
import { resolveSolid } from "../../../model/resolve/solid.ts";
import type { Model, SolidEntry, Value } from "../../../model/schema.ts";
import { convert } from "../../commands/solid.ts";
import { useChrome } from "../../state/chrome.ts";
import { commit, sketchFor, useDocument } from "../../state/document.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";

/** How the drawing is swept. */
export function SolidSection(): ReactElement | null {
  const model = useDocument((state) => state.model);
  const sketching = useChrome((state) => state.sketching);
  const { solid } = model;
  if (!solid || model.physics !== "solid" || model.nodes || model.members) return null;
  const set = (changes: { depth?: Value; from?: Value; layers?: Value }): void => {
    const next: Model = { ...model, solid: { ...solid, ...changes } };
    if (changes.layers !== undefined) resolveSolid(next, sketchFor(model).scope);
    commit(next);
  };
  const toggle = (
    <Action run={() => useChrome.setState({ sketching: !sketching })}>
      {sketching ? "Show the solid" : "Edit the drawing"}
    </Action>
  );
  return (
    <Section title="Solid" action={toggle}>
      <Choice<SolidEntry["type"]>
        label="Made by"
        value={solid.type}
        options={[
          ["extrude", "Extruding along z"],
          ["revolve", "Revolving about y"],
        ]}
        onChange={(type) => convert((old) => withSweepType(old, type))}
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
    </Section>
  );
}
