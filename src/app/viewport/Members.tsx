import type { ReactElement } from "react";
import type { Diagram, Motion } from "../../../workers/protocol.ts";
import { type ColourScale, colourOf, cssColour } from "../../model/colours.ts";
import { FIELDS, paintsMembers } from "../../model/fields.ts";
import { add, lerp, scale, type Vec } from "../../model/geometry/vector.ts";
import type { Model } from "../../model/schema.ts";
import { toScreen, useCamera } from "../state/camera.ts";
import { sketchFor } from "../state/document.ts";
import { inPlane, isDiagram, type Shown, useResults } from "../state/results.ts";
import type { Screen } from "../state/screen.ts";
import { useView } from "../state/view.ts";
import { colourScale } from "./colours.ts";
import { Diagrams } from "./Diagrams.tsx";
import { useScaleNow } from "./motion.ts";
import { polylinePath } from "./paths.ts";
import { currentGlyphs } from "./symbols/layout.ts";
import { coil } from "./symbols/links.ts";

type Place = (at: Vec, displacement: Vec) => Screen;

/** Each piece between two stations is cut this fine, so that a band ends close to where it should. */
const CUTS = 4;

/** The members' pieces, gathered by colour: a few paths draw far faster than many. */
function piecesByColour(members: Diagram[], colours: ColourScale, place: Place): Map<string, Screen[][]> {
  const pieces = new Map<string, Screen[][]>();
  for (const { stations } of members) {
    for (const [i, to] of stations.slice(1).entries()) {
      const from = stations[i];
      const at = (t: number): Screen => place(lerp(from.at, to.at, t), lerp(from.displacement, to.displacement, t));
      const cuts = from.value === to.value ? 1 : CUTS;
      for (let k = 0; k < cuts; k++) {
        const colour = cssColour(colourOf(colours, from.value + ((to.value - from.value) * (k + 0.5)) / cuts));
        if (!pieces.has(colour)) pieces.set(colour, []);
        pieces.get(colour)?.push([at(k / cuts), at((k + 1) / cuts)]);
      }
    }
  }
  return pieces;
}

interface DeformedProps {
  model: Model;
  motion: Motion;
  /** None if members do not have the field. */
  colours?: ColourScale;
  place: Place;
  /** Springs that are not moved are left to their symbols. */
  moved: boolean;
}

export function DeformedMembers({ model, motion, colours, place, moved }: DeformedProps): ReactElement {
  const lines = polylinePath(motion.members.map(({ stations }) => stations.map((s) => place(s.at, s.displacement))));
  const { points } = sketchFor(model);
  const springs = (moved ? (model.springs ?? []) : []).flatMap(({ from, to }) => {
    const [a, b] = [String(from), String(to)].map((name) => {
      const [at, displacement] = [points.get(name), motion.points.get(name)];
      return at && displacement && place(at, displacement);
    });
    return a && b ? [coil(a, b)] : [];
  });
  return (
    <>
      <path className="casing" d={lines} />
      {!colours && <path className={motion.free ? "plain free" : "plain"} d={lines} />}
      {[...(colours ? piecesByColour(motion.members, colours, place) : [])].map(([colour, pieces]) => (
        <path key={colour} className="painted" stroke={colour} d={polylinePath(pieces)} />
      ))}
      <path className="stretched" d={polylinePath(springs)} />
    </>
  );
}

function Moved({ shown, motion }: { shown: Shown; motion: Motion }): ReactElement {
  const [view, camera, factor] = [useView(), useCamera(), useScaleNow()];
  const { model, field } = shown.request;
  const place: Place = (at, displacement) => toScreen(add(at, scale(displacement, factor)), camera);
  const colours = paintsMembers(field) && !isDiagram(field) ? colourScale(shown, view) : undefined;
  // A scalar field on members alone is also drawn as a graph along them.
  const isGraphed = FIELDS[field].group === "Field" && !shown.picture;
  return (
    <g className="members readings">
      {((isDiagram(field) && !motion.free) || isGraphed) && (
        <Diagrams
          shown={shown}
          members={motion.members}
          lens={{ ...camera, place: (at) => toScreen(at, camera), outwards: ({ across }) => across }}
          taken={currentGlyphs(model, camera).flatMap(({ label }) => label ?? [])}
        />
      )}
      {(!isDiagram(field) || motion.free) && (
        <DeformedMembers model={model} motion={motion} colours={colours} place={place} moved={factor !== 0} />
      )}
    </g>
  );
}

/** The members and springs as they deform, coloured by the field; or their diagrams. */
export function Members(): ReactElement | null {
  const shown = useResults(inPlane);
  const motion = shown?.motion;
  return motion && motion.members.length + motion.points.size > 0 ? <Moved shown={shown} motion={motion} /> : null;
}
