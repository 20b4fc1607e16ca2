// Keeps the results in step with the model and the view.

import type { Request } from "../../../workers/protocol.ts";
import type { Box } from "../../model/geometry/box.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { isSpatial } from "../../model/physics.ts";
import { useCamera, visibleBox } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { layerIn } from "../state/layers.ts";
import { showOutcome, useResults } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { SolverClient } from "./client.ts";
import { startLockingChecks } from "./locking.ts";

/** The document that each request came from. An answer for one that has been closed is dropped. */
const origins = new WeakMap<Request, number>();

const client = new SolverClient({
  outcome(outcome, request) {
    useResults.setState({ progress: undefined });
    if (origins.get(request) === useDocument.getState().opened) showOutcome(outcome, request);
  },
  pass(outcome, request) {
    if (request.model !== useDocument.getState().model) return;
    showOutcome(outcome, request);
    useResults.setState(({ progress }) => ({ progress: progress ?? { phase: "mesh", fraction: 0 } }));
  },
  progress: (progress) => useResults.setState({ progress }),
  idle: () => useResults.setState({ status: "ready", progress: undefined }),
});

/** The part of the drawing that is in view. */
function visiblePart(): Box | undefined {
  const [view, { box }] = [visibleBox(), sketchFor()];
  const min: Vec = [Math.max(view.min[0], box.min[0]), Math.max(view.min[1], box.min[1])];
  const max: Vec = [Math.min(view.max[0], box.max[0]), Math.min(view.max[1], box.max[1])];
  return min[0] < max[0] && min[1] < max[1] ? { min, max } : undefined;
}

export function solveNow(): void {
  const { model, base, opened } = useDocument.getState();
  const { field, layer, averaged, principal, line, cut, frame } = useView.getState();
  const request = {
    model,
    preview: base !== undefined,
    field,
    layer: layerIn(model, field, layer),
    averaged,
    line,
    cut,
    frame,
    crosses: principal && !isSpatial(model.physics) ? visiblePart() : undefined,
  };
  origins.set(request, opened);
  useResults.setState({ status: "solving" });
  client.request(request);
}

export function cancelSolve(): void {
  client.cancel();
  useResults.setState({ status: "cancelled", progress: undefined });
}

export const valueAt = async (point: Vec): Promise<number | undefined> => client.idleApi?.valueAt(point);

export function startSolving(): void {
  startLockingChecks();
  let queued = false;
  // Opening a document changes several stores at once, and is solved once.
  const schedule = (): void => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      solveNow();
    });
  };
  const redisplay = (): void => {
    if (useResults.getState().status !== "cancelled") schedule();
  };
  useDocument.subscribe((now, before) => {
    if (now.opened !== before.opened || now.model.units !== before.model.units)
      useResults.setState({ shown: undefined });
    if (now.model !== before.model || now.base !== before.base || now.opened !== before.opened) schedule();
  });
  useView.subscribe((now, before) => {
    if (
      (["field", "layer", "averaged", "principal", "line", "cut", "frame"] as const).some(
        (key) => now[key] !== before[key],
      )
    )
      redisplay();
  });
  let settling: ReturnType<typeof setTimeout> | undefined;
  useCamera.subscribe(() => {
    clearTimeout(settling);
    if (useView.getState().principal) settling = setTimeout(redisplay, 150);
  });
}
