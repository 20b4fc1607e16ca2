import type { ReactElement } from "react";
import type { TabProps } from "./Board.tsx";
import { MatrixTable } from "./MatrixTable.tsx";

const WITH_INTERNALS = ["QM6", "Q6", "Q4-bubble", "Q9", "Hex8-incompatible"];

export function CondensationTab({ report: { mechanics }, change }: TabProps): ReactElement | null {
  if (!mechanics) return null;
  const { condensation } = mechanics;
  if (!condensation)
    return (
      <>
        <p className="lab-story">
          With this rule, this element has no stiff DOF of its own to condense out. These have:
        </p>
        <div className="row">
          {WITH_INTERNALS.map((element) => (
            <button
              key={element}
              type="button"
              className="button"
              onClick={() => change({ element, points: undefined, nodes: undefined })}
            >
              {element}
            </button>
          ))}
        </div>
      </>
    );
  const { caption, before, after } = condensation;
  return (
    <>
      <p className="lab-story">
        <b>
          {before.rows.length} DOFs become {after.rows.length}.
        </b>{" "}
        {caption}
      </p>
      <div className="lab-matrices">
        <MatrixTable matrix={before} />
        <MatrixTable matrix={after} />
      </div>
    </>
  );
}
