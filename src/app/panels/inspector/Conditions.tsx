// What supports and loads share in the inspector: adding them, and saying where they are.

import type { ReactElement } from "react";
import { canTurn, isLoose, isRound, loadTypesOn, type SupportKind } from "../../../model/edits/conditions.ts";
import { isRevolved, kindAt } from "../../../model/edits/places.ts";
import { freed, surfaceSupportsOn } from "../../../model/edits/surfaces/conditions.ts";
import { isSpatial, isSurface } from "../../../model/physics.ts";
import { resolveLevel } from "../../../model/resolve/solid.ts";
import type { Model, Target, Value } from "../../../model/schema.ts";
import { describePlace, LOAD_TITLES, supportTitle } from "../../descriptions.ts";
import { commit, sketchFor, useDocument } from "../../state/document.ts";
import { chooseTool, useEditor } from "../../state/editor.ts";
import type { Ref } from "../../state/selection.ts";
import { finishWith, realized, withLoad, withSupport } from "../../tools/attach.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";

/** The kinds of support that suit a place. */
export function supportKindsOn(model: Model, on: Target[], level?: Value): SupportKind[] {
  if (isSurface(model.physics)) return surfaceSupportsOn(model, on, level);
  const kinds = new Set(on.map((name) => kindAt(model, name, level)));
  if (isRound(model, on, level)) return ["fixed", "pinned", "roller", "displacement"];
  if (kinds.has("region")) return model.nodes ? ["fixed", "displacement"] : [];
  if (!kinds.has("point") && !kinds.has("edge")) return ["fixed", "roller", "symmetry", "displacement"];
  const arePoints = on.every((name) => sketchFor(model).points.has(String(name)));
  const still: SupportKind[] = !arePoints
    ? ["fixed"]
    : canTurn(model, sketchFor(model), on)
      ? ["fixed", "pinned"]
      : ["pinned"];
  return [...still, "roller", "displacement"];
}

/** Supports and loads for the selection. A patch becomes a named set as it gets one. */
export function AttachButtons({ refs }: { refs: Ref[] }): ReactElement {
  useDocument((state) => state.model);
  const { model, on, level } = realized({ refs });
  const isMember = refs.some(
    ({ kind, key }) => kind === "member" || (kind === "curve" && isLoose(model, sketchFor(model), key)),
  );
  const supports = isMember ? [] : supportKindsOn(model, on, level);
  const cleared = isSurface(model.physics) ? freed(model, on, level) : model;
  const isHeld = JSON.stringify(cleared.supports) !== JSON.stringify(model.supports);
  return (
    <>
      {supports.length > 0 && (
        <Section title="Add a support">
          <div className="row">
            {supports.map((each) => (
              <Action key={each} run={() => finishWith(withSupport(cleared, each, on, level), "support")}>
                {supportTitle(model, each)}
              </Action>
            ))}
            {isHeld && <Action run={() => commit(cleared)}>Free</Action>}
          </div>
        </Section>
      )}
      <Section title="Add a load">
        <div className="row">
          {loadTypesOn(model, on, level).map((type) => (
            <Action key={type} run={() => finishWith(withLoad(model, type, on, level), "load")}>
              {LOAD_TITLES[type]}
            </Action>
          ))}
        </div>
      </Section>
    </>
  );
}

interface LevelProps {
  level: Value | undefined;
  /** Whether it can be all along the sweep, and whether at one level. */
  can: { along: boolean; level: boolean };
  onChange(level: Value | undefined): void;
}

/** Where along the sweep something is. */
export function LevelFields({ level, can, onChange }: LevelProps): ReactElement | null {
  if (!can.level && level === undefined) return null;
  const LEVELS = { along: undefined, start: 0, between: 0.5, end: 1 };
  const now = level === undefined ? "along" : level === 0 ? "start" : level === 1 ? "end" : "between";
  return (
    <>
      <Choice<keyof typeof LEVELS>
        label="In the sweep"
        value={now}
        options={[
          ...(can.along || level === undefined ? [["along", "All along it"] as const] : []),
          ["start", "At the start"],
          ["between", "Part of the way"],
          ["end", "At the end"],
        ]}
        onChange={(next) => onChange(LEVELS[next])}
      />
      {now === "between" && (
        <NumberField
          label="Level, 0 to 1"
          quantity="number"
          value={level}
          onCommit={(next) => {
            resolveLevel(next, sketchFor().scope, { label: "The sweep" });
            onChange(next);
          }}
        />
      )}
    </>
  );
}

export type Axes = "global" | "cylindrical" | undefined;

/** The names of the three directions, as a field's label has them. */
export const directionLabels = (model: Model, axes: Axes): string[] =>
  isSpatial(model.physics) && axes === "cylindrical"
    ? ["Radial", "Along y", "Tangential"]
    : ["Along x", "Along y", "Along z"];

export function AxesChoice({ axes, onChange }: { axes: Axes; onChange(axes: Axes): void }): ReactElement | null {
  const model = useDocument((state) => state.model);
  if (!["solid", "shell"].includes(model.physics) || !(isRevolved(model) || model.nodes || axes === "cylindrical"))
    return null;
  return (
    <Choice
      label="Axes"
      value={axes ?? "global"}
      options={[
        ["global", "x, y and z"],
        ["cylindrical", "Cylindrical, about y"],
      ]}
      onChange={(next) => onChange(next === "global" ? undefined : next)}
    />
  );
}

export function Targets({
  on,
  level,
  children,
}: {
  on?: Target[];
  level?: Value;
  children?: ReactElement | false;
}): ReactElement {
  const model = useDocument((state) => state.model);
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
        <p className="names">{on ? describePlace(model, on, level) : "Every part"}</p>
      )}
      {children}
    </Section>
  );
}
