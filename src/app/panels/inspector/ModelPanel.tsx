import type { ReactElement } from "react";
import { isStructural } from "../../../model/analyses/scalar.ts";
import { convertUnits } from "../../../model/edits/convert-units.ts";
import { levelOf } from "../../../model/edits/places.ts";
import { thicknessOf } from "../../../model/edits/surfaces/plies.ts";
import { formatNumber } from "../../../model/numbers.ts";
import { partsOf } from "../../../model/parts.ts";
import { isSurface } from "../../../model/physics.ts";
import type { Target, Value } from "../../../model/schema.ts";
import { formatQuantity, UNIT_SYSTEMS, type UnitSystem, unitLabel, withUnit } from "../../../model/units.ts";
import {
  describeConstraint,
  describeLoad,
  describePlace,
  describeSpring,
  describeSupport,
} from "../../descriptions.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { notify } from "../../state/notices.ts";
import { isBalanced, useResults } from "../../state/results.ts";
import { type ListKind, placesOf } from "../../state/selection.ts";
import { CommandButton } from "../../widgets/buttons.tsx";
import { Choice, Section } from "../../widgets/fields.tsx";
import { AnalysisSection } from "./AnalysisSection.tsx";
import { ListItem } from "./ListItem.tsx";
import { MeshSection } from "./MeshSection.tsx";
import { Notes } from "./Notes.tsx";
import { Parameters } from "./Parameters.tsx";
import { ProbeList } from "./Probes.tsx";
import { Rows } from "./Rows.tsx";
import { ConditionList } from "./ScalarConditions.tsx";
import { SetList } from "./Sets.tsx";
import { SolidSection } from "./SolidSection.tsx";

const systemTitle = (system: UnitSystem): string =>
  system === "none"
    ? "None"
    : (["length", "force", "stress"] as const).map((quantity) => unitLabel(system, quantity)).join(", ");

function Setup(): ReactElement {
  const model = useDocument((state) => state.model);
  const sections = Object.entries(partsOf(model));
  const chooseUnits = (units: UnitSystem): void => {
    if ([units, model.units].includes("none"))
      notify({ tone: "info", text: "Numbers without units cannot be converted, so they have kept their values." });
    apply((old) => convertUnits(old, units));
  };
  return (
    <Section title="Model">
      <Choice
        label="Units"
        value={model.units}
        options={UNIT_SYSTEMS.map((each) => [each, systemTitle(each)])}
        onChange={chooseUnits}
      />
      <Rows
        noun="parts"
        items={sections}
        row={([name, section]) => {
          const { material, element, plies, thickness = 1 } = section;
          const depth = isSurface(model.physics)
            ? thicknessOf(model, section)
            : model.physics.startsWith("plane")
              ? sketchFor(model).scope.peek(thickness, "length")
              : undefined;
          return (
            <ListItem
              key={name}
              item={{ kind: "region", key: name }}
              title={name}
              detail={plies ? `${plies.length} ${plies.length === 1 ? "ply" : "plies"}` : material}
              value={
                depth
                  ? `${formatQuantity(depth, model.units, "length")} thick`
                  : model.physics === "solid"
                    ? element
                    : ""
              }
            />
          );
        }}
      />
      <Rows
        noun="members"
        items={Object.entries(model.members ?? {})}
        row={([name, { curves, cells, material, element }]) => (
          <ListItem
            key={name}
            item={cells ? { kind: "member", key: name } : { kind: "curve", key: curves[0] }}
            title={name}
            detail={material}
            value={`${Object.keys(cells ?? curves).length} × ${element === "truss" ? "bar" : element}`}
          />
        )}
      />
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
    level?: Value,
  ): ReactElement => (
    <ListItem
      key={kind + index}
      item={{ kind, key: String(index) }}
      {...words}
      detail={on?.length === 0 ? "lost its edge" : on ? describePlace(model, on, level) : "every part"}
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
      <Rows
        noun="supports"
        items={model.supports}
        row={(support, i) => row("support", i, support.on, describeSupport(model, support), support.level)}
      />
      <Rows
        noun="loads"
        items={model.loads}
        row={(load, i) => row("load", i, load.on, describeLoad(model, load), levelOf(load))}
      />
      <Rows
        noun="springs"
        items={model.springs ?? []}
        row={(spring, i) =>
          row("spring", i, placesOf(model, { kind: "spring", key: String(i) }), describeSpring(model, spring))
        }
      />
      <Rows
        noun="constraints"
        items={model.constraints ?? []}
        row={(constraint, i) =>
          row(
            "constraint",
            i,
            placesOf(model, { kind: "constraint", key: String(i) }),
            describeConstraint(constraint),
            constraint.level ?? constraint.terms?.[0]?.level,
          )
        }
      />
      <Balance />
    </Section>
  );
}

/** The loads against the reactions. A ring balances radial forces and moments by itself, so it has only y. */
function Balance(): ReactElement | null {
  const shown = useResults((state) => state.shown);
  if (!shown?.results || !isBalanced(shown.run)) return null;
  const { units } = shown.request.model;
  const { applied, total, turning, spatial } = shown.results.reactions;
  const rows = applied
    .map((load, k): [string, number, number] => [withUnit(`F${"xyz"[k]}`, units, "force"), load, total[k]])
    .slice(turning ? 0 : 1);
  for (const [k, load] of spatial?.applied.entries() ?? [])
    rows.push([withUnit(`M${"xyz"[k]} at 0`, units, "moment"), load, spatial?.total[k] ?? 0]);
  if (turning && !spatial) rows.push([withUnit("M at 0, 0", units, "moment"), turning.applied, turning.total]);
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
  const hasLoads = useDocument(({ model }) => isStructural(model));
  return (
    <>
      {hasNotes && <Notes />}
      <AnalysisSection />
      <Parameters />
      <SolidSection />
      <ProbeList />
      <ConditionList />
      {hasLoads && <Conditions />}
      <SetList />
      <MeshSection />
      <Setup />
      {!hasNotes && <Notes />}
    </>
  );
}
