import { type ReactElement, useEffect, useState } from "react";
import { FIELDS } from "../../model/fields.ts";
import { formatQuantity } from "../../model/units.ts";
import { valueAt } from "../solver/live.ts";
import { toScreen } from "../state/camera.ts";
import { useEditor } from "../state/editor.ts";
import { useResults } from "../state/results.ts";
import { gestures } from "../tools/gestures.ts";
import { probeSite } from "../tools/probe.ts";
import { materialPointAt } from "./deformed.ts";

/** The field's value under the pointer, from the solution itself and not from the picture's triangles. */
export function PointerValue(): ReactElement | null {
  const pointer = useEditor((state) => state.pointer);
  const tool = useEditor((state) => state.tool);
  const shown = useResults((state) => (state.status === "ready" ? state.shown : undefined));
  const [text, setText] = useState<string>();
  useEffect(() => {
    const reads = pointer && shown && (tool === "select" || tool === "hand" || tool === "probe");
    const point = reads ? (tool === "probe" ? probeSite(gestures.pointer).at : materialPointAt(pointer)) : undefined;
    if (!point || !shown) {
      setText(undefined);
      return undefined;
    }
    let current = true;
    valueAt(point).then((value) => {
      const { model, field } = shown.request;
      if (current)
        setText(value === undefined ? undefined : formatQuantity(value, model.units, FIELDS[field].quantity));
    });
    return () => {
      current = false;
    };
  }, [pointer, shown, tool]);
  if (!pointer || text === undefined) return null;
  const { x, y } = toScreen(pointer);
  return (
    <div className="pointer-value" style={{ left: x + 14, top: y + 16 }}>
      {text}
    </div>
  );
}
