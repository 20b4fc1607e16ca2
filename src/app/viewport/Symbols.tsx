import type { ReactElement } from "react";
import { useCamera } from "../state/camera.ts";
import { useDocument } from "../state/document.ts";
import { includesRef, useSelection } from "../state/selection.ts";
import { polylinePath } from "./paths.ts";
import type { Glyph } from "./symbols/glyph.ts";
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
