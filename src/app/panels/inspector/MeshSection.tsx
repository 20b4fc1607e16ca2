import type { ReactElement } from "react";
import { familyOf, isStructural } from "../../../model/analyses/scalar.ts";
import { hasFreeMesh, localSize, withLocalSize } from "../../../model/edits/refinement.ts";
import { errorField, FIELDS, usualField } from "../../../model/fields.ts";
import { formatCount, formatPercent } from "../../../model/numbers.ts";
import { partsOf } from "../../../model/parts.ts";
import { resolveTarget } from "../../../model/resolve/resolve.ts";
import type { Model, Value } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { freeze } from "../../solver/errands.ts";
import { commit, currentModel, sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { notify } from "../../state/notices.ts";
import { useResults } from "../../state/results.ts";
import { refsOf } from "../../state/selection.ts";
import { chooseField, useView } from "../../state/view.ts";
import { Action, CommandButton } from "../../widgets/buttons.tsx";
import { Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";
import { ListItem } from "./ListItem.tsx";
import { ElementFields } from "./SectionPanel.tsx";

const setMesh = (keys: Model["mesh"]): void => apply((model) => ({ ...model, mesh: { ...model.mesh, ...keys } }));

/** The element size on the selection. */
export function LocalSize({ names }: { names: string[] }): ReactElement | null {
  const model = useDocument((state) => state.model);
  if (!hasFreeMesh(model)) return null;
  const sizes = new Set(names.map((name) => localSize(model, name)));
  const set = (size: Value, number: number): void => {
    requirePositive(number, "Size here");
    apply((old) => withLocalSize(old, names, size));
  };
  return (
    <Section title="Mesh">
      <NumberField
        label="Size here"
        quantity="length"
        value={sizes.size === 1 ? [...sizes][0] : undefined}
        placeholder={sizes.size > 1 ? "mixed" : "as elsewhere"}
        onCommit={set}
        onClear={() => apply((old) => withLocalSize(old, names))}
      />
    </Section>
  );
}

function Adaptivity({ error }: { error: Value }): ReactElement {
  const passes = useResults(({ shown }) => shown?.results?.passes);
  const setTarget = (next: Value): void => {
    const model = currentModel();
    resolveTarget({ ...model, mesh: { adapt: { error: next } } }, sketchFor().scope);
    setMesh({ adapt: { error: next } });
  };
  return (
    <>
      <NumberField label="Refine to" quantity="number" value={error} onCommit={setTarget} />
      {passes && (
        <table className="figures">
          <thead>
            <tr>
              <th>Pass</th>
              <th>DOF</th>
              <th>Error</th>
            </tr>
          </thead>
          <tbody>
            {passes.map(({ dofs, errorEstimate }, i) => (
              <tr key={`${dofs} ${errorEstimate}`}>
                <th>{i + 1}</th>
                <td className="fact">{formatCount(dofs)}</td>
                <td className="fact">{formatPercent(errorEstimate)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

/** The estimated error, and the two ways to act on it. */
function Accuracy(): ReactElement | null {
  const model = useDocument((state) => state.model);
  const results = useResults(({ shown }) => shown?.results);
  const field = useView((state) => state.field);
  const adapt = model.mesh?.adapt;
  if (!adapt && (!results || (results.reactions.magnitude === 0 && isStructural(model)))) return null;
  const error = results?.errorEstimate ?? 0;
  // A mesh that is already within 1 % is offered the next step.
  const target = error > 0.01 ? "1 %" : error > 0.001 ? "0.1 %" : "0.01 %";
  const where = errorField(model);
  const study = { peak: ["Mesh", "Air"].includes(FIELDS[field].group) ? usualField(model) : field } as const;
  return (
    <Section title="Accuracy">
      {results && <Fact label="Error">about {formatPercent(error)}, in energy</Fact>}
      {results?.hourglassEnergy !== undefined && (
        <Fact label="Hourglassing">{formatPercent(results.hourglassEnergy)} of the energy</Fact>
      )}
      {adapt && <Adaptivity error={adapt.error} />}
      <div className="row">
        {!model.nodes && !adapt && !familyOf(model) && error > 1e-4 && (
          <Action run={() => setMesh({ adapt: { error: target } })}>Refine to {target}</Action>
        )}
        {adapt && <Action run={() => setMesh({ adapt: undefined })}>Stop refining</Action>}
        <Action aria-pressed={field === where} run={() => chooseField(field === where ? usualField(model) : where)}>
          Show where
        </Action>
        {!model.nodes && <Action run={() => useView.setState({ study })}>Study convergence</Action>}
      </div>
      <p className="note">
        An average over the part. A peak {isStructural(model) ? "stress" : "value"} can be further out
        {!model.nodes && ": the study measures by how much"}.
      </p>
    </Section>
  );
}

async function editNodes(): Promise<void> {
  const model = currentModel();
  const frozen = await freeze(model);
  if (currentModel() !== model) return;
  commit(frozen);
  notify({
    tone: "info",
    text: "The mesh has taken the drawing's place: drag its nodes. Undo brings the drawing back.",
  });
}

export function MeshSection(): ReactElement | null {
  const model = useDocument((state) => state.model);
  const field = useView((state) => state.field);
  const sections = Object.entries(partsOf(model));
  if (sections.length === 0) return null;
  const isFree = hasFreeMesh(model);
  const setSize = (size: Value, number: number): void => {
    requirePositive(number, "Mesh size");
    setMesh({ size });
  };
  return (
    <>
      <Accuracy />
      <Section title="Mesh" action={isFree && <CommandButton name="refine" />}>
        {(!model.nodes || sections.length === 1) && <ElementFields names={sections.map(([name]) => name)} />}
        {isFree && (
          <NumberField
            label="Mesh size"
            quantity="length"
            placeholder="auto"
            value={model.mesh?.size}
            onClear={() => setMesh({ size: undefined })}
            onCommit={setSize}
          />
        )}
        {model.mesh?.refine?.flatMap(({ on, size }) =>
          refsOf(on, model).map((item) => {
            const number = sketchFor(model).scope.peek(size, "length");
            return (
              <ListItem
                key={`${item.key} ${size}`}
                item={item}
                title="Finer"
                detail={item.key}
                value={number ? formatQuantity(number, model.units, "length") : String(size)}
              />
            );
          }),
        )}
        {Object.entries(model.physics === "shell" ? {} : model.regions).map(
          ([name, { grid }]) =>
            grid && (
              <ListItem
                key={name}
                item={{ kind: "region", key: name }}
                title="Grid"
                detail={name}
                value={grid.join(" × ")}
              />
            ),
        )}
        <div className="row">
          <Action aria-pressed={field === "quality"} run={() => chooseField(field === "quality" ? "mises" : "quality")}>
            Show quality
          </Action>
          {!model.nodes && !model.members && model.physics !== "solid" && model.physics !== "shell" && (
            <Action run={editNodes}>Edit the nodes</Action>
          )}
        </div>
      </Section>
    </>
  );
}
