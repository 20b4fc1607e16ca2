// The stages that need a solution: displacements, reactions and stresses.
import type { ReactElement } from "react";
import { dofLabels, short } from "./format.ts";
import { Matrix } from "./Matrix.tsx";
import { Sheet } from "./Sheet.tsx";
import type { StageProps } from "./setting-up.tsx";

const Unsolved = ({ reason }: { reason: string }): ReactElement => (
  <p className="system-refusal">There is no solution. {reason}</p>
);

export function Solution({ steps }: StageProps): ReactElement {
  const { dofs, reduced, rightSide, solved } = steps;
  const free = <T,>(all: T[]): T[] => all.filter((_, dof) => dofs[dof].unknown >= 0);
  const beside: [string, number[]][] = [["f", rightSide]];
  if (typeof solved !== "string") beside.unshift(["u", free(solved.displacements)]);
  return (
    <>
      {typeof solved === "string" && <Unsolved reason={solved} />}
      {reduced.length > 0 ? (
        <Matrix name="K u = f, for the unknowns" rows={free(dofLabels(steps))} values={reduced} beside={beside} />
      ) : (
        <p>The supports settle every displacement, so no equation is left.</p>
      )}
    </>
  );
}

const IN_PLANE = ["Force in x", "Force in y", "Moment about (0, 0)"];
const IN_SPACE = ["Force in", "Moment about"].flatMap((sum) => ["x", "y", "z"].map((axis) => `${sum} ${axis}`));

export function Reactions({ steps }: StageProps): ReactElement {
  const { dofs, solved } = steps;
  if (typeof solved === "string") return <Unsolved reason={solved} />;
  const { displacements, internal, reactions, balance } = solved;
  // A ring balances radial forces and moments by itself.
  const sums: [number, string][] =
    balance[0].length < 3 ? [[1, "Force in y"]] : [...(balance[0].length > 3 ? IN_SPACE : IN_PLANE).entries()];
  return (
    <div className="system-wrap">
      <Sheet
        caption="Every row of the whole K"
        columns={["DOF", "u", "K u", "f", "R = K u − f"]}
        rows={dofLabels(steps).map((label, dof) => ({
          cells: [label, ...[displacements[dof], internal[dof], dofs[dof].load, reactions[dof]].map((v) => short(v))],
          marked: dofs[dof].unknown < 0,
        }))}
      />
      <Sheet
        caption="Balance"
        columns={["Sum", "Loads", "Supports and ground springs"]}
        rows={sums.map(([k, name]) => ({ cells: [name, short(balance[0][k]), short(balance[1][k])] }))}
      />
    </div>
  );
}

export function Stresses({ steps, chosen }: StageProps): ReactElement {
  const { solved, elements } = steps;
  if (typeof solved === "string") return <Unsolved reason={solved} />;
  const all = dofLabels(steps);
  const { dofs, matrix } = elements[chosen];
  const [labels, u] = [dofs.map((dof) => all[dof]), dofs.map((dof) => solved.displacements[dof])];
  const forces = matrix.map((row) => {
    const terms = row.map((value, j) => value * u[j]);
    const sum = terms.reduce((total, term) => total + term, 0);
    return Math.abs(sum) < 1e-10 * Math.max(...terms.map(Math.abs)) ? 0 : sum;
  });
  const working = solved.workings.at(chosen);
  const inner = working?.B[0].slice(dofs.length).map((_, k) => `a${k + 1}`) ?? [];
  return (
    <>
      {working ? (
        <div className="system-wrap">
          <Matrix name={`u of element ${chosen + 1}`} rows={["u"]} columns={labels} values={[u]} />
          <Matrix
            name={`B at its Gauss point 1${inner.length > 0 ? ", with its internal modes a" : ""}`}
            rows={working.components}
            columns={[...labels, ...inner]}
            values={working.B}
          />
          <Matrix
            name="D"
            rows={working.resultants ?? working.components}
            columns={working.components}
            values={working.D}
          />
        </div>
      ) : (
        <Matrix
          name={`k of element ${chosen + 1}`}
          rows={labels}
          values={matrix}
          beside={[
            ["u", u],
            ["k u", forces],
          ]}
        />
      )}
      {solved.tables.map(({ title, rule, columns, rows }) => (
        <Sheet
          key={title}
          caption={
            <>
              {title} <span className="system-power">{rule}</span>
            </>
          }
          columns={["Element", "Where", ...columns]}
          rows={rows.map(({ element, place, values }) => ({
            cells: [element + 1, place, ...values.map((value) => short(value))],
            marked: element === chosen,
          }))}
        />
      ))}
    </>
  );
}
