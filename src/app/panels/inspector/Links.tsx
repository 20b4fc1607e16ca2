// Springs and constraints in the inspector.
import { Fragment, type ReactElement } from "react";
import { type DofName, dofsIn, TRANSLATIONS } from "../../../model/dofs.ts";
import { newEquation, newTie, withSpring } from "../../../model/edits/links.ts";
import { fault } from "../../../model/expression/scope.ts";
import { dot, subtract, unit, vectorOf } from "../../../model/geometry/vector.ts";
import { dimensionOf } from "../../../model/physics.ts";
import { constraintQuantities } from "../../../model/resolve/links.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import type { ConstraintEntry, SpringEntry } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { change } from "../../state/edit.ts";
import { useResults } from "../../state/results.ts";
import { finishWith } from "../../tools/attach.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { Framing } from "./Framing.tsx";
import { requirePositive } from "./Geometry.tsx";

/** Members, springs and constraints for the selected points or edges: in a swept solid, at one `level` or all along it. */
export function LinkButtons({
  names,
  points,
  level,
}: {
  names: string[];
  points: boolean;
  level?: number;
}): ReactElement {
  const model = useDocument((state) => state.model);
  const add = (constraint: ConstraintEntry): void =>
    finishWith({ ...model, constraints: [...(model.constraints ?? []), constraint] }, "constraint");
  const swept = isSwept(model);
  // All along a sweep, a point is an edge.
  const nodes = points && (!swept || level !== undefined);
  return (
    <>
      {points && <Framing joints={names} />}
      <Section title={points && !swept ? "Add a spring or a constraint" : "Add a constraint"}>
        <div className="row">
          {points && !swept && names.length <= 2 && (
            <Action run={() => finishWith(withSpring(model, names[0], names[1]), "spring")}>
              {names.length === 1 ? "Spring to the ground" : "Spring"}
            </Action>
          )}
          {(!nodes || names.length > 1) &&
            TRANSLATIONS.slice(0, dimensionOf(model.physics)).map((dof) => (
              <Action key={dof} run={() => add(newTie(names, dof, level))}>
                Same {dof}
              </Action>
            ))}
          {nodes && <Action run={() => add(newEquation(names, level))}>Equation</Action>}
        </div>
      </Section>
    </>
  );
}

const PLANE_COILS = { k: "Along its line", kx: "Along x", ky: "Along y", kr: "Per radian" };
const SPACE_COILS = {
  k: "Along its line",
  kx: "Along x",
  ky: "Along y",
  kz: "Along z",
  krx: "About x",
  kry: "About y",
  kr: "About z",
};
type Coil = keyof typeof SPACE_COILS;

export function SpringPanel({ index }: { index: number }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const forces = useResults(({ shown }) =>
    shown?.request.model.springs?.length === model.springs?.length
      ? shown?.results?.reactions.bySpring[index]
      : undefined,
  );
  const spring = model.springs?.[index];
  if (!spring) return null;
  const dimension = dimensionOf(model.physics);
  const labels: Partial<Record<Coil, string>> = dimension === 3 ? SPACE_COILS : PLANE_COILS;
  const keys = (Object.keys(labels) as Coil[]).filter((key) => key !== "k" || spring.to !== undefined);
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
            label={labels[key] ?? key}
            quantity={key.startsWith("kr") ? "moment" : "stiffness"}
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
            <Fact label="Tension">
              {text(
                dot(
                  vectorOf(dimension, (k) => forces[k] ?? 0),
                  unit(subtract(to, from)),
                ),
              )}
            </Fact>
          )}
          {dofsIn(dimension).map((dof, k) =>
            k < dimension ? (
              <Fact key={dof} label={`Along ${dof[1]}`}>
                {text(forces[k] ?? 0)}
              </Fact>
            ) : (
              spring[dof === "rx" ? "krx" : dof === "ry" ? "kry" : "kr"] !== undefined && (
                <Fact key={dof} label={dimension === 3 ? `About ${dof[1]}` : "Moment"}>
                  {text(forces[k] ?? 0, "moment")}
                </Fact>
              )
            ),
          )}
        </Section>
      )}
    </>
  );
}

export function ConstraintPanel({ index }: { index: number }): ReactElement | null {
  const constraint = useDocument(({ model }) => model.constraints?.[index]);
  const physics = useDocument(({ model }) => model.physics);
  if (!constraint) return null;
  const dofs = dofsIn(dimensionOf(physics)).map((name) => [name, name] as const);
  const { terms, on, same = "ux", value = 0 } = constraint;
  const set = (changes: ConstraintEntry): void =>
    change((draft) => void Object.assign(draft.constraints?.[index] ?? {}, changes));
  if (!terms) {
    return (
      <Section title="Tie">
        <Choice<DofName> label="The same" value={same} options={dofs} onChange={(next) => set({ same: next })} />
        <p className="note">It holds on {on?.join(", ")}. The solver finds the shared value.</p>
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
            options={dofs}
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
          <Action
            key={at}
            run={() =>
              set({ terms: [...terms, { ...terms.find((term) => term.at === at), at, dof: "ux", factor: 0 }] })
            }
          >
            Add a term at {at}
          </Action>
        ))}
      </div>
    </Section>
  );
}
