import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { curvesAt } from "../../../model/edits/draft.ts";
import { memberOn } from "../../../model/edits/members.ts";
import { appliesTo, FIELDS, isLayered, isMemberField } from "../../../model/fields.ts";
import { partsOf } from "../../../model/parts.ts";
import { isSurface } from "../../../model/physics.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import type { Pair } from "../../../model/schema.ts";
import { useDocument } from "../../state/document.ts";
import { change } from "../../state/edit.ts";
import { formatReading, isUnscaled, useResults } from "../../state/results.ts";
import { useView } from "../../state/view.ts";
import { Action, CommandButton } from "../../widgets/buttons.tsx";
import { Choice, Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { fieldOptions } from "../ViewBar.tsx";
import { LevelFields } from "./Conditions.tsx";
import { ListItem } from "./ListItem.tsx";
import { PlyStresses } from "./PlyStresses.tsx";

/** Labelled by the model that was solved, which may be an edit behind. */
function useReadings(): (name: string) => string {
  const shown = useResults((state) => state.shown);
  return (name) => {
    const { probes = {} } = shown?.request.model ?? {};
    if (!shown?.results || !Object.hasOwn(probes, name) || !appliesTo(shown.request.model, probes[name].field))
      return "–";
    const reading = shown.results.probes.get(name);
    if (!reading) return isUnscaled(shown.run) ? "–" : "outside";
    return formatReading(reading.value, probes[name].field, shown);
  };
}

export function ProbeList(): ReactElement {
  const model = useDocument((state) => state.model);
  const reading = useReadings();
  return (
    <Section title="Probes" action={<CommandButton name="probe" label="Add a probe" icon={Plus} />}>
      {Object.entries(model.probes)
        .filter(([, { field }]) => appliesTo(model, field))
        .map(([name, { field, layer }]) => (
          <ListItem
            key={name}
            item={{ kind: "probe", key: name }}
            title={name}
            detail={
              layer === undefined || !isLayered(field)
                ? field
                : `${field}, ${typeof layer === "number" ? "ply " : ""}${layer}`
            }
            value={reading(name)}
          />
        ))}
    </Section>
  );
}

export function ProbePanel({ name }: { name: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const { at, level, field, layer, on, exact } = model.probes[name];
  const meeting = curvesAt(model, String(at)).filter((curve) => memberOn(model, curve));
  const reading = useReadings();
  const given: Pair | undefined = Array.isArray(at) ? at : (model.nodes?.[at] ?? model.points[at]);
  const pair = given?.length === 2 && model.physics === "solid" && !isSwept(model) ? [...given, 0] : given;
  const set = (changes: object): void => change((draft) => void Object.assign(draft.probes[name], changes));
  const plies = Math.max(0, ...Object.values(partsOf(model)).map((part) => part.plies?.length ?? 0));
  return (
    <>
      <Section title="Reading">
        <Fact label="Value">{reading(name)}</Fact>
        <Choice
          label="Field"
          value={field}
          options={fieldOptions(model, field)}
          // The answer for one field is not the answer for another.
          onChange={(next) => set({ field: next, exact: undefined })}
        />
        {isSurface(model.physics) && isLayered(field) && (
          <Choice
            label="Layer"
            value={String(layer ?? (field === "mises" ? "" : "top"))}
            options={[
              ...(field === "mises" ? [["", "The greatest"] as const] : []),
              ["top", "Top"],
              ["middle", "Middle"],
              ["bottom", "Bottom"],
              ...Array.from({ length: plies }, (_, k) => [String(k + 1), `Ply ${k + 1}`] as const),
            ]}
            onChange={(next) => set({ layer: Number(next) || next || undefined, exact: undefined })}
          />
        )}
        <NumberField
          label="Exact value"
          quantity={FIELDS[field].quantity}
          value={exact}
          placeholder="if known"
          onCommit={(next) => set({ exact: next })}
          onClear={() => set({ exact: undefined })}
        />
        {(on !== undefined ||
          (meeting.length > 1 && isMemberField(field) && FIELDS[field].group !== "Displacement")) && (
          <Choice
            label="In member"
            value={on ?? ""}
            options={[
              ["", "The largest"],
              ...[...new Set([meeting, on ?? []].flat())].map((curve) => [curve, curve] as const),
            ]}
            onChange={(next) => set({ on: next || undefined })}
          />
        )}
        {pair?.map((value, k) => (
          <NumberField
            key={"xyz"[k]}
            label={"xyz"[k]}
            quantity="length"
            value={value}
            onCommit={(next) => set({ at: pair.with(k, next) })}
          />
        ))}
        {isSwept(model) && pair?.length === 2 && (
          <LevelFields
            level={level ?? 0}
            can={{ along: false, level: true }}
            onChange={(next) => set({ level: next })}
          />
        )}
        {!Array.isArray(at) && <p className="note">It follows the point {at}.</p>}
        {!model.nodes && (
          <Action run={() => useView.setState({ study: { probe: name } })}>Study its convergence</Action>
        )}
      </Section>
      <PlyStresses probe={name} />
    </>
  );
}
