import type { ReactElement } from "react";
import { spaceFrame, useCamera } from "../../state/camera.ts";
import { useDocument } from "../../state/document.ts";
import { eyeOf, project, useOrbit } from "../../state/orbit.ts";
import { useResults } from "../../state/results.ts";
import { includesRef, useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { Legend } from "../Legend.tsx";
import { isMoving, useScaleNow } from "../motion.ts";
import { Pins } from "../Pins.tsx";
import { GlyphShape } from "../Symbols.tsx";
import Wind from "../Wind.tsx";
import { Framework } from "./Framework.tsx";
import { Marks } from "./Marks.tsx";
import { pinsOf } from "./probes.ts";
import { Sight } from "./sight.ts";
import { type Layers, reactionsOf, symbolsOf } from "./symbols/layout.ts";
import { Triad } from "./Triad.tsx";
import { Wireframe } from "./Wireframe.tsx";

function Symbols({ symbols, className }: { symbols: Layers[]; className?: string }): ReactElement[] {
  const { selected, hovered } = useSelection();
  return (["behind", "front"] as const).flatMap((layer) =>
    symbols.map(({ [layer]: glyph }) => {
      const { kind, key } = glyph.ref;
      const state = includesRef(selected, glyph.ref) ? "selected" : includesRef(hovered, glyph.ref) ? "hovered" : "";
      return (
        <GlyphShape key={layer + kind + key} glyph={glyph} className={`${className ?? `${kind} ${state}`} ${layer}`} />
      );
    }),
  );
}

/** All that is drawn over the solid, at a constant size. */
export function Overlay(): ReactElement {
  const model = useDocument((state) => state.model);
  const shown = useResults((state) => state.shown);
  const [view, factor] = [useView(), useScaleNow()];
  const eye = eyeOf(useOrbit(), spaceFrame(useCamera(), model));
  const sight = new Sight(eye, shown?.solid, shown?.motion?.reach ?? 0, factor, isMoving(shown, view));
  const symbols = symbolsOf(model, sight);
  const reactions = view.reactions && shown?.results ? reactionsOf(shown.request.model, sight, shown.results) : [];
  const taken = [...symbols, ...reactions].flatMap(({ front, behind }) => front.label ?? behind.label ?? []);
  const origin = project([0, 0, 0], eye);
  return (
    <svg
      className="layer overlay"
      role="img"
      aria-label="The model's supports, loads and legend"
      data-eye={[origin.x, origin.y, eye.zoom, ...eye.right, ...eye.up]}
    >
      <Wireframe sight={sight} />
      <Framework model={model} shown={shown} sight={sight} taken={taken} />
      <Marks model={model} sight={sight} />
      <Symbols symbols={symbols} />
      <Wind place={(at) => sight.place(at)} />
      <g className="readings">
        <Symbols symbols={reactions} className="reaction" />
        <Pins
          shown={shown}
          pins={pinsOf(model, shown, sight)}
          taken={taken}
          view={eye}
          locate={({ at, displacement }) => ({
            ...sight.place(at, displacement),
            hidden: sight.isCutAway(at) || sight.hides(at, displacement),
          })}
        />
      </g>
      <Triad eye={eye} />
      <Legend shown={shown} />
    </svg>
  );
}
