// The stages before the solution: numbering, assembly and supports.
import type { ReactElement } from "react";
import type { Steps } from "../../../workers/system/protocol.ts";
import { dofLabels, short } from "./format.ts";
import { Matrix, powerOf } from "./Matrix.tsx";
import { Sheet } from "./Sheet.tsx";

export interface StageProps {
  steps: Steps;
  /** From 0. */
  chosen: number;
}

/** K, once the first `count` elements are in. */
function assembled({ dofs, elements }: Steps, count = elements.length): number[][] {
  const K = dofs.map(() => dofs.map(() => 0));
  for (const element of elements.slice(0, count)) {
    for (const [i, row] of element.dofs.entries()) {
      for (const [j, column] of element.dofs.entries()) {
        const sum = K[row][column] + element.matrix[i][j];
        K[row][column] = Math.abs(sum) < 1e-11 * Math.abs(element.matrix[i][j]) ? 0 : sum;
      }
    }
  }
  return K;
}

export function Numbering({ steps, chosen }: StageProps): ReactElement {
  const { nodes, dofs, elements } = steps;
  const labels = dofLabels(steps);
  return (
    <div className="system-wrap">
      <Sheet
        caption="Nodes"
        columns={["Node", ...["x", "y", "z"].slice(0, nodes[0].at.length), "DOFs", "Equations"]}
        rows={nodes.map(({ label, at }, node) => {
          const own = [...dofs.keys()].filter((dof) => dofs[dof].node === node);
          const equations = own.map((dof) => dofs[dof].unknown + 1).join(", ");
          return {
            cells: [label, ...at.map((part) => short(part)), own.map((dof) => labels[dof]).join(", "), equations],
            marked: elements[chosen].nodes.includes(node),
          };
        })}
      />
      <Sheet
        caption="Elements"
        columns={["Element", "Kind", "Nodes", "Equations"]}
        rows={elements.map((element, e) => ({
          cells: [
            e + 1,
            element.name,
            element.nodes.map((node) => nodes[node].label).join(", "),
            element.dofs.map((dof) => dofs[dof].unknown + 1).join(", "),
          ],
          marked: e === chosen,
        }))}
      />
    </div>
  );
}

export function Assembly({ steps, chosen }: StageProps): ReactElement {
  const labels = dofLabels(steps);
  const { dofs, matrix, name } = steps.elements[chosen];
  const [before, after] = [chosen, chosen + 1].map((count) => assembled(steps, count));
  const power = powerOf(assembled(steps));
  const isTouched = (i: number, j: number): boolean => dofs.includes(i) && dofs.includes(j);
  const sum = (i: number, j: number): string =>
    `${short(before[i][j], 6)} + ${short(matrix[dofs.indexOf(i)][dofs.indexOf(j)], 6)} = ${short(after[i][j], 6)}`;
  return (
    <>
      <Matrix
        name={`k of element ${chosen + 1}, ${name}`}
        rows={dofs.map((dof) => labels[dof])}
        values={matrix}
        power={power}
        mark={() => "added"}
      />
      <Matrix
        name={`K after ${chosen + 1} of ${steps.elements.length} elements`}
        rows={labels}
        values={after}
        power={power}
        mark={(i, j) => (isTouched(i, j) ? "added" : undefined)}
        explain={(i, j) => (isTouched(i, j) ? sum(i, j) : undefined)}
      />
    </>
  );
}

export function Supports({ steps }: StageProps): ReactElement {
  const { dofs } = steps;
  const labels = dofLabels(steps);
  const conditions = dofs.flatMap(({ unknown, prescribed, follows }, dof) => {
    if (unknown >= 0) return [];
    const terms = follows.map(([other, share]) => `${short(share)} ${labels[other]}`);
    if (prescribed !== 0 || terms.length === 0) terms.push(short(prescribed));
    return `${labels[dof]} = ${terms.join(" + ").replaceAll("+ −", "− ")}`;
  });
  return (
    <>
      <p className="system-conditions">{conditions.join(",  ") || "Nothing is held."}</p>
      {dofs.some(({ follows }) => follows.length > 0) && (
        <p className="note">
          A DOF that follows others first adds its row and column to theirs, times its factor. With u = T q + g, what is
          left is Tᵀ K T q = Tᵀ (f − K g).
        </p>
      )}
      <Matrix
        name="K and f, with the held rows and columns in red"
        rows={labels}
        values={assembled(steps)}
        mark={(i, j) => (dofs[i].unknown < 0 || dofs[j].unknown < 0 ? "struck" : undefined)}
        beside={[["f", dofs.map(({ load }) => load)]]}
      />
    </>
  );
}
