import { type ReactElement, useEffect, useRef } from "react";
import { useDocument } from "../state/document.ts";
import { useEditor } from "../state/editor.ts";
import { useResults } from "../state/results.ts";
import { Boundary } from "../widgets/Boundary.tsx";
import { Backdrop } from "./Backdrop.tsx";
import { Contours } from "./Contours.tsx";
import { Joints } from "./Joints.tsx";
import { Legend } from "./Legend.tsx";
import { Members } from "./Members.tsx";
import { Outline } from "./Outline.tsx";
import { PointerValue } from "./PointerValue.tsx";
import { Readings, SectionLine } from "./Readings.tsx";
import { Symbols } from "./Symbols.tsx";
import { attachSurface } from "./surface.ts";
import { ToolMarks } from "./ToolMarks.tsx";

const hasWebGl = (): boolean => {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
};
const CAN_DRAW = hasWebGl();

const NO_PICTURE = (
  <p className="no-picture">
    This browser cannot draw the contours, which need WebGL 2. The numbers are still right, and your model is safe.
  </p>
);

/** The drawing surface: the backdrop, the picture, and the overlay in which the model is edited. */
export function Viewport(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const cursor = useEditor((state) => state.cursor);
  const model = useDocument((state) => state.model);
  const behind = useResults(({ shown }) => shown !== undefined && shown.request.model !== model);
  useEffect(() => (surface.current ? attachSurface(surface.current) : undefined), []);
  return (
    <div
      ref={surface}
      className="surface"
      role="application"
      aria-label="Drawing"
      tabIndex={-1}
      style={{ cursor }}
      data-stale={behind}
    >
      <Backdrop />
      {CAN_DRAW ? (
        <Boundary fallback={NO_PICTURE}>
          <Contours />
        </Boundary>
      ) : (
        NO_PICTURE
      )}
      <svg className="layer overlay" role="img" aria-label="The model's outline, supports, loads and legend">
        <Members />
        <Outline />
        <Symbols />
        <Joints />
        <SectionLine />
        <Readings />
        <ToolMarks />
        <Legend />
      </svg>
      <PointerValue />
    </div>
  );
}
