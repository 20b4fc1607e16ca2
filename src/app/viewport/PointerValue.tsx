import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { Vec } from "../../model/geometry/vector.ts";
import { valueAt } from "../solver/live.ts";
import { toScreen } from "../state/camera.ts";
import { useCursor } from "../state/cursor.ts";
import { useEditor } from "../state/editor.ts";
import { formatReading, inPlane, useResults } from "../state/results.ts";
import type { Screen } from "../state/screen.ts";
import { gestures } from "../tools/gestures.ts";
import { probeSite } from "../tools/probe.ts";
import { materialPointAt } from "./deformed.ts";

/** The field's value at a point of the body, from the solution itself and not from the picture's triangles. */
export function ValueTag({ point, screen }: { point?: Vec; screen?: Screen }): ReactElement {
  const shown = useResults((state) => (state.status === "ready" ? state.shown : undefined));
  const byKeys = useCursor(({ at }) => at !== undefined);
  const [text, setText] = useState<string>();
  useEffect(() => {
    if (!point || !shown) {
      setText(undefined);
      return undefined;
    }
    let current = true;
    valueAt(point).then((value) => {
      if (current) setText(value === undefined ? undefined : formatReading(value, shown.request.field, shown));
    });
    return () => {
      current = false;
    };
  }, [point, shown]);
  return (
    <div aria-live={byKeys ? "polite" : "off"}>
      {screen && text !== undefined && (
        <div
          className="pointer-value"
          style={{ left: `min(${screen.x + 14}px, 100% - ${text.length + 2}ch)`, top: screen.y + 16 }}
        >
          {text}
        </div>
      )}
    </div>
  );
}

export function PointerValue(): ReactElement {
  const pointer = useEditor((state) => state.pointer);
  const tool = useEditor((state) => state.tool);
  const shown = useResults(inPlane);
  const stop = useCursor((state) => state.stop);
  const point = useMemo(() => {
    if (!pointer || !shown?.extremes || !["select", "hand", "probe"].includes(tool)) return undefined;
    if (stop && tool !== "probe") return stop.onBody ? stop.at : undefined;
    return tool === "probe" ? probeSite(gestures.pointer).at : materialPointAt(pointer);
  }, [pointer, shown, tool, stop]);
  return <ValueTag point={point} screen={pointer && toScreen(pointer)} />;
}
