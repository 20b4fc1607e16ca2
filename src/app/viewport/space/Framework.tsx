// The members and springs of a model in space.
import type { ReactElement } from "react";
import type { Diagram } from "../../../../workers/protocol.ts";
import { paintsMembers } from "../../../model/fields.ts";
import type { Model } from "../../../model/schema.ts";
import { isDiagram, type Shown } from "../../state/results.ts";
import { keysOf, placesOf, type Ref, useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { colourScale } from "../colours.ts";
import { Diagrams } from "../Diagrams.tsx";
import { DeformedMembers } from "../Members.tsx";
import { polylinePath } from "../paths.ts";
import type { Label } from "../symbols/labels.ts";
import type { Sight } from "./sight.ts";
import { flattened } from "./symbols/pen.ts";
import { framework } from "./wires.ts";

interface FrameworkProps {
  model: Model;
  shown?: Shown;
  sight: Sight;
  taken: Label[];
}

type Station = Diagram["stations"][number];

function Solved({ shown, sight, taken }: FrameworkProps & { shown: Shown }): ReactElement | null {
  const view = useView();
  const { motion, request } = shown;
  if (!motion || motion.members.length + motion.points.size === 0) return null;
  const { eye } = sight;
  if (isDiagram(request.field) && !motion.free) {
    const lens = {
      ...eye,
      place: (at: Station["at"]) => sight.place(at),
      outwards: (station: Station) => flattened(station.across, eye),
    };
    return (
      <g className="readings">
        <Diagrams shown={shown} members={motion.members} lens={lens} taken={taken} />
      </g>
    );
  }
  return (
    <g className="members readings">
      <DeformedMembers
        model={request.model}
        motion={motion}
        colours={paintsMembers(request.field) ? colourScale(shown, view) : undefined}
        place={(at, displacement) => sight.place(at, displacement)}
        moved={sight.factor !== 0}
      />
    </g>
  );
}

/** As they deform, under the lines and joints that were drawn, which are what is picked. */
export function Framework(props: FrameworkProps): ReactElement {
  const { model, shown, sight } = props;
  const { selected, hovered } = useSelection();
  const { wires, joints } = framework(model);
  const lit = (refs: Ref[]): Set<string> =>
    new Set([...keysOf(refs, "point", "curve", "member"), ...refs.flatMap((ref) => placesOf(model, ref))]);
  const [chosen, near] = [lit(selected), lit(hovered)];
  const stateOf = (...names: string[]): string =>
    names.some((name) => chosen.has(name)) ? "selected" : names.some((name) => near.has(name)) ? "hovered" : "";
  const isMoved = shown?.motion && !isDiagram(shown.request.field);
  const classOf = ({ ref, member }: (typeof wires)[number]): string =>
    stateOf(ref.key, member ?? ref.key) || (member === undefined ? "loose" : isMoved ? "at-rest" : "member");
  const lines = (state: string, className = `edge ${state}`): ReactElement => (
    <path
      key={className}
      className={className}
      d={polylinePath(
        wires.filter((wire) => classOf(wire) === state).map(({ places }) => places.map((at) => sight.place(at))),
      )}
    />
  );
  return (
    <>
      {shown && isMoved && <Solved {...props} shown={shown} />}
      {["at-rest", "member", "loose"].map((state) => lines(state))}
      {shown && !isMoved && <Solved {...props} shown={shown} />}
      {lines("selected", "chosen-halo")}
      {["hovered", "selected"].map((state) => lines(state))}
      <g data-export="no">
        {[...joints]
          .filter(([name]) => joints.size <= 300 || stateOf(name))
          .map(([name, at]) => {
            const { x, y } = sight.place(at);
            return (
              <circle
                key={name}
                data-point={name}
                className={`vertex ${stateOf(name)}`}
                cx={x}
                cy={y}
                r={stateOf(name) ? 4.5 : 2.75}
              />
            );
          })}
      </g>
    </>
  );
}
