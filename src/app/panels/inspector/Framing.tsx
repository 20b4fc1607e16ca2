// Building a frame from its joints, which in space takes the place of drawing it.

import type { ReactElement } from "react";
import { create } from "zustand";
import type { LineElementName } from "../../../model/catalogue/lines.ts";
import { extendMember, joinPoints } from "../../../model/edits/members.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { vectorOf } from "../../../model/geometry/vector.ts";
import { roundStep } from "../../../model/numbers.ts";
import { isSurface } from "../../../model/physics.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import { commit, sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { select } from "../../state/selection.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";

/** The last offset, which stays from joint to joint, so that a row of members takes one click each. */
const useOffset = create<{ offset?: number[] }>(() => ({}));
useDocument.subscribe(({ model, opened }, before) => {
  if (opened !== before.opened || model.units !== before.model.units) useOffset.setState({ offset: undefined });
});

function Kinds({ run }: { run(element: LineElementName): void }): ReactElement {
  return (
    <div className="row">
      <Action run={() => run("truss")}>Bar</Action>
      <Action run={() => run("beam")}>Beam</Action>
    </div>
  );
}

function Extend({ from }: { from: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const offset = useOffset((state) => state.offset) ?? [0, 0, roundStep(diagonal(sketchFor(model).box) / 2 || 1)];
  const add = (element: LineElementName): void => {
    const added = extendMember(
      model,
      from,
      vectorOf(3, (k) => offset[k]),
      element,
    );
    commit(added.model);
    useOffset.setState({ offset });
    select([{ kind: "point", key: added.point }]);
  };
  return (
    <Section title="New member from here">
      {[..."xyz"].map((letter, k) => (
        <NumberField
          key={letter}
          label={`Along ${letter}`}
          quantity="length"
          value={offset[k]}
          onCommit={(_, number) => useOffset.setState({ offset: offset.with(k, number) })}
        />
      ))}
      <Kinds run={add} />
    </Section>
  );
}

/** For one selected joint, or two. */
export function Framing({ joints }: { joints: string[] }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const { points } = sketchFor(model);
  if (isSwept(model) || model.physics === "axisymmetric" || !joints.every((joint) => points.has(joint))) return null;
  if (joints.length === 1 && model.physics === "solid" && !model.nodes) return <Extend from={joints[0]} />;
  if (joints.length !== 2 || isSurface(model.physics)) return null;
  return (
    <Section title="Join with">
      <Kinds run={(element) => apply((old) => joinPoints(old, joints[0], joints[1], element))} />
    </Section>
  );
}
