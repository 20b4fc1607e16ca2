// Springs and constraints in the inspector.
import { Fragment, type ReactElement } from "react";
import { DOF_NAMES, type DofName } from "../../../model/dofs.ts";
import { newEquation, newTie, withSpring } from "../../../model/edits/links.ts";
import { fault } from "../../../model/expression/scope.ts";
import { dot, subtract, unit } from "../../../model/geometry/vector.ts";
import { constraintQuantities } from "../../../model/resolve/links.ts";
import type { ConstraintEntry, SpringEntry } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { COILS } from "../../descriptions.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { change } from "../../state/edit.ts";
import { useResults } from "../../state/results.ts";
import { finishWith } from "../../tools/attach.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";

/** Springs and constraints for the selected points or edges. */
export function LinkButtons({ names, points }: { names: string[]; points: boolean }): ReactElement {
  const model = useDocument((state) => state.model);
  const add = (constraint: ConstraintEntry): void =>
    finishWith({ ...model, constraints: [...(model.constraints ?? []), constraint] }, "constraint");
  return (
    <Section title={points ? "Add a spring or a constraint" : "Add a constraint"}>
      <div className="row">
        {points && names.length <= 2 && (
          <Action run={() => finishWith(withSpring(model, names[0], names[1]), "spring")}>
            {names.length === 1 ? "Spring to the ground" : "Spring"}
          </Action>
        )}
        {(!points || names.length > 1) &&
          (["ux", "uy"] as const).map((dof) => (
            <Action key={dof} run={() => add(newTie(names, dof))}>
              Same {dof}
            </Action>
          ))}
        {points && <Action run={() => add(newEquation(names))}>Equation</Action>}
      </div>
    </Section>
  );
}

const COIL_LABELS = { k: "Along its line", kx: "Along x", ky: "Along y", kr: "Per radian" };

export function SpringPanel({ index }: { index: number }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const forces = useResults(({ shown }) =>
    shown?.request.model.springs?.length === model.springs?.length
      ? shown?.results?.reactions.bySpring[index]
      : undefined,
  );
  const spring = model.springs?.[index];
  if (!spring) return null;
  const keys = (Object.keys(COILS) as (keyof typeof COILS)[]).filter((key) => key !== "k" || spring.to !== undefined);
  const set = (changes: Partial<SpringEntry>): void => {
    if (keys.every((key) => ({ ...spring, ...changes })[key] === undefined))
      throw fault({ label: "Spring" }, "it needs one stiffness. Give it another first, or delete it.");
    change((draft) => void Object.assign(draft.springs?.[index] ?? {}, changes));
  };
  const [from, to] = [spring.from, spring.to].map((name) => sketchFor(model).points.get(String(name)));
  const text = (value: number, quantity: "force" | "moment" = "force"): string =>
    formatQuantity(value, model.units, quantity);
  return (
    <>
      <Section title="Stiffness">
        {keys.map((key) => (
          <NumberField
            key={key}
            label={COIL_LABELS[key]}
            quantity={COILS[key]}
            placeholder="none"
            value={spring[key]}
            onClear={() => set({ [key]: undefined })}
            onCommit={(value, number) => {
              requirePositive(number, "Stiffness");
              set({ [key]: value });
            }}
          />
        ))}
        <p className="note">
          From {spring.from} to {spring.to ?? "the ground"}.
        </p>
      </Section>
      {forces && (
        <Section title={`Force on ${spring.from}`}>
          {spring.k !== undefined && from && to && (
            <Fact label="Tension">{text(dot([forces[0], forces[1]], unit(subtract(to, from))))}</Fact>
          )}
          <Fact label="Along x">{text(forces[0])}</Fact>
          <Fact label="Along y">{text(forces[1])}</Fact>
          {spring.kr !== undefined && <Fact label="Moment">{text(forces[2], "moment")}</Fact>}
        </Section>
      )}
    </>
  );
}

const DOFS = DOF_NAMES.map((name) => [name, name] as const);

export function ConstraintPanel({ index }: { index: number }): ReactElement | null {
  const constraint = useDocument(({ model }) => model.constraints?.[index]);
  if (!constraint) return null;
  const { terms, on, same = "ux", value = 0 } = constraint;
  const set = (changes: ConstraintEntry): void =>
    change((draft) => void Object.assign(draft.constraints?.[index] ?? {}, changes));
  if (!terms) {
    return (
      <Section title="Tie">
        <Choice<DofName> label="The same" value={same} options={DOFS} onChange={(next) => set({ same: next })} />
        <p className="note">All over {on?.join(", ")}. How much is left for the solution to find.</p>
      </Section>
    );
  }
  const quantities = constraintQuantities(terms);
  const rows = terms.map((term, i) => ({ term, i, title: `Term ${i + 1}, at ${term.at}` }));
  return (
    <Section title="Equation">
      <p className="note">
        {terms.map(({ at, dof, factor = 1 }) => `(${factor}) ${dof}(${at})`).join(" + ")} = {value}
      </p>
      {rows.map(({ term, i, title }) => (
        <Fragment key={title}>
          <Choice<DofName>
            label={title}
            value={term.dof}
            options={DOFS}
            onChange={(dof) => set({ terms: terms.with(i, { ...term, dof }) })}
          />
          <NumberField
            label={`Factor ${i + 1}`}
            quantity={quantities.factor(term.dof)}
            value={term.factor ?? 1}
            onCommit={(factor) => set({ terms: terms.with(i, { ...term, factor }) })}
            onClear={terms.length > 1 ? () => set({ terms: terms.toSpliced(i, 1) }) : undefined}
          />
        </Fragment>
      ))}
      <NumberField
        label="Their sum"
        quantity={quantities.value}
        value={value}
        onCommit={(next) => set({ value: next })}
      />
      <div className="row">
        {[...new Set(terms.map(({ at }) => at))].map((at) => (
          <Action key={at} run={() => set({ terms: [...terms, { at, dof: "ux", factor: 0 }] })}>
            Add a term at {at}
          </Action>
        ))}
      </div>
    </Section>
  );
}
