import type { ReactElement } from "react";
import { toScreen, useCamera } from "../state/camera.ts";
import { useCursor } from "../state/cursor.ts";
import { useEditor } from "../state/editor.ts";
import type { Screen } from "../state/screen.ts";
import { useSelection } from "../state/selection.ts";
import { arrowsNudge } from "../tools/key-cursor.ts";

/** The keyboard's cursor, with the name of what it is on and the keys that work it. It shows while the picture has the focus. */
export function KeyCursor({ screen, keys }: { screen?: Screen; keys: string }): ReactElement {
  const { at, stop, held } = useCursor();
  return (
    <div className="key-cursor">
      {at && screen && <i data-held={held} style={{ left: screen.x, top: screen.y }} />}
      <p className="island">
        <b aria-live="polite">{at && stop?.title}</b> <span id="cursor-keys">{keys}</span>
      </p>
    </div>
  );
}

export function PlaneCursor(): ReactElement {
  const [{ at, held }, view] = [useCursor(), useCamera()];
  // Whose the arrows are depends on these.
  useSelection((state) => state.selected);
  useEditor((state) => state.step);
  const keys = held
    ? "Arrows drag · Space lets go · Esc cancels"
    : arrowsNudge()
      ? "Arrows move the selection · Esc drops it · N next item · I inspector"
      : "Arrows move · N next item · Enter clicks · Space drags · I inspector";
  return <KeyCursor screen={at && toScreen(at, view)} keys={keys} />;
}
