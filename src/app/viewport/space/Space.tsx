import { type ReactElement, useEffect, useRef } from "react";
import { setCursorKeys } from "../../commands/keyboard.ts";
import { spaceFrame, watchSize } from "../../state/camera.ts";
import { hideCursor, useCursor } from "../../state/cursor.ts";
import { useDocument } from "../../state/document.ts";
import { useEditor } from "../../state/editor.ts";
import { useOrbit } from "../../state/orbit.ts";
import { useIsStale } from "../../state/results.ts";
import { hover } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { KeyCursor } from "../KeyCursor.tsx";
import { ValueTag } from "../PointerValue.tsx";
import { Body } from "./Body.tsx";
import { Overlay } from "./Overlay.tsx";
import { pointing, usePointed } from "./pointing.ts";
import { steer, steerByKey } from "./steering.ts";
import { pointAtCursor, stepByKey } from "./stepping.ts";

/** Returns the function that undoes it. */
function attach(surface: HTMLElement): () => void {
  const listening = new AbortController();
  // Ahead of the page's commands, whose arrow keys move a drawing.
  const options = { signal: listening.signal, capture: true };
  let spaceHeld = false;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === " ") spaceHeld = event.type === "keydown";
    const isFree = !(
      event.target instanceof Element &&
      event.target.closest('input, select, textarea, aside, [role="dialog"], [role="menu"], [role="toolbar"]')
    );
    if (event.type !== "keydown" || !isFree || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!useView.getState().workbench && steerByKey(event, spaceFrame())) event.preventDefault();
  };
  for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, options);
  const forget = (): void => {
    usePointed.setState({ pointed: undefined });
    useEditor.setState({ pointer: undefined });
    // The keyboard's cursor keeps only its turn, so that N goes on from there.
    useCursor.setState(({ stop }) => ({ at: undefined, stop: stop && { title: stop.title, at: stop.at } }));
  };
  // What was under the pointer is no longer, once the model or the section has changed.
  const stops = [
    useDocument.subscribe(forget),
    useView.subscribe((now, before) => now.cut !== before.cut && forget()),
    steer(
      surface,
      pointing(() => spaceHeld),
    ),
    watchSize(surface),
    setCursorKeys(stepByKey),
    useOrbit.subscribe(pointAtCursor),
  ];
  return () => {
    listening.abort();
    for (const stop of stops) stop();
    hover([]);
    forget();
    hideCursor();
  };
}

function PointedValue(): ReactElement {
  const { pointed } = usePointed();
  return (
    <>
      <ValueTag point={pointed?.at} screen={pointed?.screen} />
      <KeyCursor screen={pointed?.screen} keys="Arrows turn · N next item · Enter clicks · I inspector" />
    </>
  );
}

/** The 3D view. */
export default function Space(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const tool = useEditor((state) => state.tool);
  useEffect(() => (surface.current ? attach(surface.current) : undefined), []);
  return (
    <div
      ref={surface}
      className="surface space"
      role="application"
      aria-label="3D view"
      aria-describedby="cursor-keys"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys.
      tabIndex={0}
      style={{ cursor: tool === "hand" ? "grab" : tool === "select" ? "default" : "crosshair" }}
      data-stale={useIsStale()}
    >
      <svg className="layer backdrop" aria-hidden="true" />

      <Body />

      <Overlay />
      <PointedValue />
    </div>
  );
}
