import type { ReactElement } from "react";
import { ROTATIONS, TRANSLATIONS } from "../../../model/dofs.ts";
import { canTurn, newSupport, supportKind } from "../../../model/edits/conditions.ts";
import { kindAt } from "../../../model/edits/places.ts";
import { placeOn } from "../../../model/edits/surfaces/conditions.ts";
import { dimensionOf, isSurface } from "../../../model/physics.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import type { Pair, SupportEntry } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { supportTitle } from "../../descriptions.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { change } from "../../state/edit.ts";
import { isUnscaled, useResults } from "../../state/results.ts";
import { Choice, Fact, Section, Toggle } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { AxesChoice, directionLabels, LevelFields, supportKindsOn, Targets } from "./Conditions.tsx";
import { VectorFields } from "./VectorFields.tsx";

const EDGE_NOTES = {
  clamped: "It can neither move nor turn.",
  sliding: "It can neither deflect nor turn, but is free in its own plane.",
  hard: "It cannot deflect or twist, and turns freely about itself: the simple support of the textbooks.",
  soft: "Only its deflection is held, so a thick plate twists there and sags a little more.",
};

/** A mode has no size, and so no reaction to tell. */
function Reaction({ index }: { index: number }): ReactElement | null {
  const { supports, units } = useDocument((state) => state.model);
  const reactions = useResults(({ shown }) =>
    shown?.request.model.supports.length === supports.length && !isUnscaled(shown.run)
      ? shown.results?.reactions
      : undefined,
  );
  if (!reactions) return null;
  const { bySupport, spatial, turning, moments } = reactions;
  const turns = spatial
    ? spatial.moments[index].map((moment, k) => [`About ${"xyz"[k]}`, moment] as const)
    : turning && moments[index] !== 0
      ? [["Moment", moments[index]] as const]
      : [];
  return (
    <Section title="Reaction">
      {bySupport[index].map((force, k) => (
        <Fact key={"xyz"[k]} label={`Along ${"xyz"[k]}`}>
          {formatQuantity(force, units, "force")}
        </Fact>
      ))}
      {turns.map(([label, moment]) => (
        <Fact key={label} label={label}>
          {formatQuantity(moment, units, "moment")}
        </Fact>
      ))}
      {turns.length > 0 && (
        <p className="note">
          {spatial ? "Moments are right-handed" : "Anticlockwise"}, about the middle of what it holds.
        </p>
      )}
    </Section>
  );
}

export function SupportPanel({ index }: { index: number }): ReactElement {
  const model = useDocument((state) => state.model);
  const support = model.supports[index];
  const { on, level, axes, angle, direction } = support;
  const kind = supportKind(model, support);
  const dimension = dimensionOf(model.physics);
  const onSurface = isSurface(model.physics);
  const hasNormal = (at: typeof level): boolean =>
    onSurface
      ? on.every((name) => placeOn(model, name, at) === "edge")
      : on.every((name) => ["curve", "member"].includes(kindAt(model, name, at)) || model.sets?.[name]?.nodes);
  const isAimed = angle !== undefined || direction !== undefined;
  const followsNormal = (support.un !== undefined || Boolean(support.symmetry)) && !isAimed;
  const turns = (key: string): boolean =>
    onSurface
      ? !support.edge && !support.symmetry && (key !== "rz" || model.physics === "shell")
      : canTurn(model, sketchFor(model), on);
  /** What its kind holds already has no field, unless it is given as well. */
  const isOpen = (key: "ux" | "uy" | "uz" | "un"): boolean =>
    support[key] !== undefined ||
    !(support.edge === "clamped" || (support.edge && key === "uz" && model.physics === "plate"));
  const offered = [...new Set([...supportKindsOn(model, on, level), kind])];
  const set = (changes: Partial<SupportEntry>): void =>
    change((draft) => void Object.assign(draft.supports[index], changes));
  const canBeAt = (at: typeof level): boolean =>
    (!followsNormal || hasNormal(at)) && !(onSurface && at !== undefined && supportKindsOn(model, on, at).length === 0);
  const labels = directionLabels(model, axes);
  const slope: Pair = [1, 1, 0];
  const noNormal = { un: undefined, angle: undefined, direction: undefined, symmetry: undefined };
  return (
    <>
      <Section title="Support">
        <Choice
          label="Kind"
          value={kind}
          options={offered.map((each) => [each, supportTitle(model, each)])}
          onChange={(next) =>
            change((draft) => {
              draft.supports[index] = newSupport(model, next, on, level);
            })
          }
        />
        <AxesChoice axes={axes} onChange={(next) => set({ axes: next })} />
        {!direction && (angle !== undefined || (dimension === 2 && !hasNormal(level) && kind === "roller")) && (
          <NumberField
            label="Holds along"
            quantity="angle"
            value={angle ?? (support.ux === undefined ? 90 : 0)}
            onCommit={(next) =>
              set({ ...(angle === undefined && { ux: undefined, uy: undefined }), un: support.un ?? 0, angle: next })
            }
          />
        )}
        {TRANSLATIONS.slice(0, dimension).map(
          (key, k) =>
            isOpen(key) && (
              <NumberField
                key={key}
                varying
                label={labels[k]}
                quantity="length"
                placeholder="free"
                value={support[key]}
                onCommit={(value) => set({ [key]: value })}
                onClear={() => set({ [key]: undefined })}
              />
            ),
        )}
        {isOpen("un") && (isAimed || followsNormal || hasNormal(level)) && (
          <NumberField
            varying
            label={direction ? "Along direction" : onSurface ? "Out of the edge" : "Along normal"}
            quantity="length"
            placeholder="free"
            value={support.un ?? (support.symmetry ? 0 : undefined)}
            onCommit={(un) => set({ un })}
            onClear={() => set(noNormal)}
          />
        )}
        {(dimension === 3 ? ROTATIONS : (["rz"] as const)).map(
          (key) =>
            (turns(key) || support[key] !== undefined) && (
              <NumberField
                key={key}
                label={dimension === 3 ? `Turn about ${key[1]}` : "Rotation"}
                quantity="rotation"
                placeholder="free"
                value={support[key]}
                onCommit={(value) => set({ [key]: value })}
                onClear={() => set({ [key]: undefined })}
              />
            ),
        )}
        {(direction || (dimension === 3 && !support.edge && kind !== "fixed" && kind !== "pinned")) && (
          <Toggle
            label="Hold along a direction"
            checked={direction !== undefined}
            onChange={(wanted) =>
              set(
                wanted
                  ? { un: support.un ?? 0, angle: undefined, direction: slope }
                  : hasNormal(level)
                    ? { direction: undefined }
                    : noNormal,
              )
            }
          />
        )}
        {direction && (
          <VectorFields
            label="Direction"
            quantity="number"
            dimension={dimension}
            value={direction}
            onCommit={(next) => set({ direction: next })}
          />
        )}
        <p className="note">
          {support.edge && EDGE_NOTES[support.edge]}{" "}
          {support.edge !== "clamped" && "A number is the displacement that it imposes; 0 holds it still."}
        </p>
      </Section>
      <Targets on={on} level={level}>
        {isSwept(model) && (
          <LevelFields
            level={level}
            can={{ along: canBeAt(undefined), level: canBeAt(0) }}
            onChange={(next) => set({ level: next })}
          />
        )}
      </Targets>
      <Reaction index={index} />
    </>
  );
}
