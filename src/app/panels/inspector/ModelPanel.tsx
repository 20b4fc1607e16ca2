import type { ReactElement } from "react";
import { convertUnits } from "../../../model/edits/convert-units.ts";
import { formatNumber } from "../../../model/numbers.ts";
import { PLANE_PHYSICS } from "../../../model/physics.ts";
import type { Target } from "../../../model/schema.ts";
import { formatQuantity, UNIT_SYSTEMS, type UnitSystem, unitLabel, withUnit } from "../../../model/units.ts";
import {
  describeConstraint,
  describeLoad,
  describeSpring,
  describeSupport,
  PHYSICS_TITLES,
} from "../../descriptions.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { notify } from "../../state/notices.ts";
import { useResults } from "../../state/results.ts";
import { type ListKind, placesOf } from "../../state/selection.ts";
import { CommandButton } from "../../widgets/buttons.tsx";
import { Choice, Section } from "../../widgets/fields.tsx";
import { ListItem } from "./ListItem.tsx";
import { MeshSection } from "./MeshSection.tsx";
import { Notes } from "./Notes.tsx";
import { Parameters } from "./Parameters.tsx";
import { ProbeList } from "./Probes.tsx";

const systemTitle = (system: UnitSystem): string =>
  system === "none"
    ? "None"
    : (["length", "force", "stress"] as const).map((quantity) => unitLabel(system, quantity)).join(", ");

function Setup(): ReactElement {
  const model = useDocument((state) => state.model);
  const sections = Object.entries({ ...model.regions, ...model.elements });
  const chooseUnits = (units: UnitSystem): void => {
    if ([units, model.units].includes("none"))
      notify({ tone: "info", text: "Numbers without units cannot be converted, so they have kept their values." });
    apply((old) => convertUnits(old, units));
  };
  return (
    <Section title="Model">
      <Choice
        label="Physics"
        value={model.physics}
        options={PLANE_PHYSICS.map((each) => [each, PHYSICS_TITLES[each]])}
        onChange={(physics) => apply((old) => ({ ...old, physics }))}
      />
      <Choice
        label="Units"
        value={model.units}
        options={UNIT_SYSTEMS.map((each) => [each, systemTitle(each)])}
        onChange={chooseUnits}
      />
      {sections.map(([name, { material, thickness = 1 }]) => {
        const depth = model.physics === "axisymmetric" ? undefined : sketchFor(model).scope.peek(thickness, "length");
        return (
          <ListItem
            key={name}
            item={{ kind: "region", key: name }}
            title={name}
            detail={material}
            value={depth ? `${formatQuantity(depth, model.units, "length")} thick` : ""}
          />
        );
      })}
      {Object.entries(model.members ?? {}).map(([name, { curves, material, element }]) => (
        <ListItem
          key={name}
          item={{ kind: "curve", key: curves[0] }}
          title={name}
          detail={material}
          value={`${curves.length} × ${element}`}
        />
      ))}
    </Section>
  );
}

function Conditions(): ReactElement {
  const model = useDocument((state) => state.model);
  const row = (
    kind: ListKind,
    index: number,
    on: Target[] | undefined,
    words: { title: string; value: string },
  ): ReactElement => (
    <ListItem
      key={kind + index}
      item={{ kind, key: String(index) }}
      {...words}
      detail={on?.length === 0 ? "lost its edge" : (on?.join(", ") ?? "every part")}
      faulty={on?.length === 0}
    />
  );
  const tools = (
    <span>
      <CommandButton name="support" label="Add a support" />
      <CommandButton name="load" label="Add a load" />
    </span>
  );
  return (
    <Section title="Supports and loads" action={tools}>
      {model.supports.map((support, i) => row("support", i, support.on, describeSupport(model, support)))}
      {model.loads.map((load, i) => row("load", i, load.on, describeLoad(model, load)))}
      {model.springs?.map((spring, i) =>
        row("spring", i, placesOf(model, { kind: "spring", key: String(i) }), describeSpring(model, spring)),
      )}
      {model.constraints?.map((constraint, i) =>
        row("constraint", i, placesOf(model, { kind: "constraint", key: String(i) }), describeConstraint(constraint)),
      )}
      <Balance />
    </Section>
  );
}

/** The loads against the reactions. A ring balances radial forces and moments by itself, so it has only y. */
function Balance(): ReactElement | null {
  const shown = useResults((state) => state.shown);
  if (!shown?.results) return null;
  const { units } = shown.request.model;
  const { applied, total, turning } = shown.results.reactions;
  const rows: [string, number, number][] = [0, 1]
    .slice(turning ? 0 : 1)
    .map((k) => [withUnit(`F${"xy"[k]}`, units, "force"), applied[k], total[k]]);
  if (turning) rows.push([withUnit("M at 0, 0", units, "moment"), turning.applied, turning.total]);
  return (
    <table className="figures">
      <thead>
        <tr>
          <th>Balance</th>
          <th>Loads</th>
          <th>Reactions</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, load, reaction]) => (
          <tr key={name}>
            <th>{name}</th>
            <td className="fact">{formatNumber(load)}</td>
            <td className="fact">{formatNumber(reaction)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ModelPanel(): ReactElement {
  const hasNotes = useDocument(({ past, model }) => Boolean((past[0] ?? model).notes));
  return (
    <>
      {hasNotes && <Notes />}
      <Parameters />
      <ProbeList />
      <Conditions />
      <MeshSection />
      <Setup />
      {!hasNotes && <Notes />}
    </>
  );
}
