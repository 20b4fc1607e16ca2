import type { ReactElement } from "react";
import { useCamera } from "../state/camera.ts";
import { useDocument } from "../state/document.ts";
import { inPlane, useResults } from "../state/results.ts";
import { includesRef, useSelection } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { reachOf } from "./deformed.ts";
import { polylinePath } from "./paths.ts";
import { type Glyph, halfWidth } from "./symbols/glyph.ts";
import { currentGlyphs } from "./symbols/layout.ts";

export function GlyphShape({ glyph, className }: { glyph: Glyph; className: string }): ReactElement {
  const { strokes, heavy, dashed, solids, hollows, label } = glyph;
  return (
    <g className={`glyph ${className}`}>
      <path className="halo" d={polylinePath([...strokes, ...solids])} />
      <path className="halo wide" d={polylinePath(heavy)} />
      <path className="hollow" d={polylinePath(hollows)} />
      <path className="stroke" d={polylinePath(strokes)} />
      <path className="stroke heavy" d={polylinePath(heavy)} />
      <path className="stroke dashed" d={polylinePath(dashed)} />
      <path className="solid" d={polylinePath(solids)} />
      {label?.backed && (
        <rect
          className="backing"
          x={label.at.x - halfWidth(label.text)}
          y={label.at.y - 10}
          width={2 * halfWidth(label.text)}
          height={20}
          rx={10}
        />
      )}
      {label && (
        <text className="tag" x={label.at.x} y={label.at.y}>
          {label.text}
        </text>
      )}
    </g>
  );
}

/** Textbook symbols for the supports and loads. */
export function Symbols(): ReactElement {
  // The labels keep off the deformed part.
  const shown = useResults(inPlane);
  useView((view) => reachOf(shown, view));
  const glyphs = currentGlyphs(
    useDocument((state) => state.model),
    useCamera(),
  );
  const { selected, hovered } = useSelection();
  return (
    <g>
      {glyphs.map((glyph) => {
        const { kind, key } = glyph.ref;
        const state = includesRef(selected, glyph.ref) ? "selected" : includesRef(hovered, glyph.ref) ? "hovered" : "";
        return <GlyphShape key={kind + key} glyph={glyph} className={`${kind} ${state}`} />;
      })}
    </g>
  );
}
