import type { ReactElement } from "react";
import { Choice } from "../widgets/fields.tsx";
import { Board, type TabProps } from "./Board.tsx";
import { short } from "./drawing.ts";
import { MatrixTable } from "./MatrixTable.tsx";
import { Body, GaussMarks, TyingMarks } from "./marks.tsx";
import { placeIn } from "./picks.ts";

export function MatricesTab({ report, setting, change }: TabProps): ReactElement {
  const { geometry, mechanics } = report;
  const chosen = placeIn(geometry.points, setting.point) ?? 0;
  return (
    <div className="lab-columns narrow">
      <div className="lab-stack">
        <Board report={report} setting={setting} change={change} label="The element and its Gauss points">
          {(frame) => (
            <>
              <Body lattice={geometry} screen={geometry.places.map(frame.toScreen)} />
              <GaussMarks screen={geometry.points.map(({ at }) => frame.toScreen(at))} chosen={chosen} />
              <TyingMarks geometry={geometry} frame={frame} />
            </>
          )}
        </Board>
        {geometry.tying && <p className="note">○: {geometry.tying.caption}.</p>}
        <Choice
          label="N, J and B at"
          value={String(chosen + 1)}
          options={geometry.points.map(({ natural }, q) => [
            String(q + 1),
            `${q + 1}: (${natural.map((part) => short(part, 3)).join(", ")})`,
          ])}
          onChange={(point) => change({ point })}
        />
      </div>
      <div className="lab-matrices">
        {mechanics &&
          [...mechanics.atPoints[chosen], ...mechanics.matrices].map((matrix) => (
            <MatrixTable key={matrix.name} matrix={matrix} />
          ))}
      </div>
    </div>
  );
}
