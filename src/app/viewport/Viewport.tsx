import { lazy, type ReactElement, Suspense, useEffect, useRef } from "react";
import { setCursorKeys } from "../commands/keyboard.ts";
import { usesKeys } from "../focus.ts";
import { useEditor } from "../state/editor.ts";
import { inPlane, useIsStale, useResults } from "../state/results.ts";
import { useShowsSpace } from "../state/space.ts";
import { cursorKey, followWithCursor, showCursor } from "../tools/key-cursor.ts";
import { SetMarks } from "../tools/SetMarks.tsx";
import { Backdrop } from "./Backdrop.tsx";
import { Contours } from "./Contours.tsx";
import { Joints } from "./Joints.tsx";
import { PlaneCursor } from "./KeyCursor.tsx";
import { Legend } from "./Legend.tsx";
import { Members } from "./Members.tsx";
import { Outline } from "./Outline.tsx";
import { PointerValue } from "./PointerValue.tsx";
import { Readings, SectionLine } from "./Readings.tsx";
import { Symbols } from "./Symbols.tsx";
import { attachSurface } from "./surface.ts";
import { ToolMarks } from "./ToolMarks.tsx";
import { Undersides } from "./Undersides.tsx";

const Space = lazy(() => import("./space/Space.tsx"));
const Wind = lazy(() => import("./Wind.tsx"));

/** The drawing surface: the backdrop, the picture, and the overlay in which the model is edited. */
function Plane(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const cursor = useEditor((state) => state.cursor);
  const behind = useIsStale();
  const shown = useResults(inPlane);
  useEffect(() => (surface.current ? attachSurface(surface.current) : undefined), []);
  useEffect(followWithCursor, []);
  useEffect(() => setCursorKeys(cursorKey), []);
  return (
    <div
      ref={surface}
      className="surface"
      role="application"
      aria-label="Drawing"
      aria-describedby="cursor-keys"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys.
      tabIndex={0}
      onKeyUp={({ key }) => usesKeys() && ["Tab", "d"].includes(key) && showCursor()}
      style={{ cursor }}
      data-stale={behind}
    >
      <Backdrop />

      <Contours />

      <svg className="layer overlay" role="img" aria-label="The model's outline, supports, loads and legend">
        <Members />
        <Undersides />
        <Outline />
        <SetMarks />
        <Symbols />
        <Suspense>{shown?.run?.wind && <Wind />}</Suspense>
        <Joints />
        <SectionLine />
        <Readings />
        <ToolMarks />
        <Legend shown={shown} />
      </svg>
      <PointerValue />
      <PlaneCursor />
    </div>
  );
}

export function Viewport(): ReactElement {
  return useShowsSpace() ? (
    <Suspense>
      <Space />
    </Suspense>
  ) : (
    <Plane />
  );
}
