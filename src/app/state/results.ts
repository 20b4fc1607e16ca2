import { create } from "zustand";
import type { Diagnosis, Outcome, Progress, Request } from "../../../workers/protocol.ts";
import { typeOf } from "../../model/analyses/analyses.ts";
import { DIAGRAM_FIELDS, FIELDS, type FieldName } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { tidy } from "../../model/numbers.ts";
import { isSpatial, isSurface } from "../../model/physics.ts";
import type { Model } from "../../model/schema.ts";
import { formatQuantity } from "../../model/units.ts";
import { useCamera } from "./camera.ts";
import { sketchFor, useDocument } from "./document.ts";
import { bodyBox } from "./orbit.ts";
import type { View } from "./view.ts";

/** An outcome with the request that it answers, so that it is never labelled with a newer field or newer units. */
export interface Shown extends Outcome {
  request: Request;
  /** The automatic deformation scale. */
  magnification: number;
  /** In a history, the field's least and greatest over the frames seen so far, which the colours keep to. */
  span?: [number, number];
  /** It is a plate in the plane view, which shows no deformation. */
  inPlan?: boolean;
}

interface ResultsState {
  shown?: Shown;
  /** `solving` and `cancelled` mean that what is shown is out of date. */
  status: "ready" | "solving" | "cancelled";
  progress?: Progress;
  /** The check for locking, which ends after the results are shown. It has no findings until then. */
  locking?: { model: Model; findings?: Diagnosis[] };
  /** The key of the finding that is being read, and so is marked on the drawing. */
  reading?: string;
}

export const useResults = create<ResultsState>(() => ({ status: "ready" }));

/** Whether the picture belongs to an earlier model. */
export function useIsStale(): boolean {
  const model = useDocument((state) => state.model);
  return useResults(({ shown }) => shown !== undefined && shown.request.model !== model);
}

const drawings = new WeakMap<Shown, Shown>();

/** A plate from above. It does not move there, so that its contours stay under the outline that is being edited. */
function planOf(shown: Shown): Shown {
  if (!shown.solid) return shown;
  const { origin, positions, values, triangles, edges, outline } = shown.solid;
  const flat = new Float32Array(2 * values.length).map((_, i) => positions[i + (i >> 1)]);
  const displacements = new Float32Array(flat.length);
  return {
    ...shown,
    solid: undefined,
    picture: { origin: [origin[0], origin[1]], positions: flat, displacements, values, triangles, edges, outline },
    magnification: 0,
    inPlan: true,
  };
}

/** The results of a solid or a shell are not in its drawing, so of those only the plane mesh is left. */
const meshOf = ({ picture, request, coarse, elements }: Shown): Shown => ({
  picture,
  request,
  coarse,
  findings: [],
  magnification: 1,
  elements: elements && elements ** (2 / 3),
});

/** What the plane view may show. */
export function inPlane({ shown }: Pick<ResultsState, "shown">): Shown | undefined {
  if (!shown || !isSpatial(shown.request.model.physics)) return shown;
  const drawing = drawings.get(shown) ?? (shown.request.model.physics === "plate" ? planOf(shown) : meshOf(shown));
  drawings.set(shown, drawing);
  return drawing;
}

/** The largest displacement is drawn as this share of the drawing's size. A surface has the room for more, and needs it. */
export const visibleShare = ({ physics }: Model): number => (isSurface(physics) ? 0.06 : 0.035);

/** Its frames are frequencies. Each swings, and has scales of its own, since they differ a hundredfold. */
export const isHarmonic = ({ model }: Request): boolean => typeOf(model) === "harmonic";

/** The frame that is shown is a shape, which has no size of its own. */
export const isUnscaled = (run: Outcome["run"]): boolean =>
  run?.kind === "shapes" || Boolean(run?.frames[run.frame]?.shape);

/** Its loads and its reactions should balance. */
export const isBalanced = (run: Outcome["run"]): boolean => !run || (Boolean(run.balanced) && !isUnscaled(run));

/** Loads are drawn as they are at the time that is shown. */
function setClock(model: Model, run: Outcome["run"]): void {
  if (run?.headings[0] !== "Time") return;
  const [text] = run.frames[run.frame].cells;
  const [{ scope }, time] = [sketchFor(model), Number.parseFloat(text) / (text.endsWith("ms") ? 1000 : 1)];
  if (scope.time === time) return;
  scope.time = time;
  // The symbols are laid out again only for a new model or a new camera.
  useCamera.setState({});
}

useDocument.subscribe(({ model, opened }, before) => {
  if (opened === before.opened) setClock(model, useResults.getState().shown?.run);
});

function spanOf({ run, extremes, coarse }: Outcome, request: Request, before?: Shown): Shown["span"] {
  if (run?.kind !== "history" || !extremes || isHarmonic(request)) return undefined;
  const isSame = (["model", "field", "averaged", "layer"] as const).every(
    (key) => before?.request[key] === request[key],
  );
  const [min, max] = (isSame && before?.coarse === coarse && before.span) || [Infinity, -Infinity];
  return [Math.min(min, extremes.min.value), Math.max(max, extremes.max.value)];
}

export function showOutcome(outcome: Outcome, request: Request): void {
  const before = useResults.getState().shown;
  const reach = outcome.run?.reach ?? outcome.motion?.reach ?? 0;
  const own =
    reach > 0 && !outcome.run?.lifeSize
      ? tidy((visibleShare(request.model) * diagonal(bodyBox(request.model))) / reach, 2)
      : 1;
  // During a drag the scale holds, so that a growing load is seen to bend the part further.
  const holds =
    request.preview &&
    before &&
    !outcome.motion?.free &&
    !before.motion?.free &&
    isUnscaled(outcome.run) === isUnscaled(before.run) &&
    (!outcome.results || (own > before.magnification / 5 && own < 50 * before.magnification));
  setClock(request.model, outcome.run);
  const magnification = holds ? before.magnification : own;
  useResults.setState({ shown: { ...outcome, request, magnification, span: spanOf(outcome, request, before) } });
}

/** These fields are drawn as diagrams, which stand on the members as they were drawn. */
export const isDiagram = (field: FieldName): boolean => DIAGRAM_FIELDS.some((each) => each === field);

/** All that is known about the results on the screen, the gravest first. */
export function findingsOf({ shown, locking }: ResultsState): Diagnosis[] {
  const locked = locking?.model === shown?.request.model ? locking?.findings : undefined;
  // A model with no loads at all is still being built, and is told its next step instead.
  const isBare = shown?.request.model.loads.length === 0;
  return [...(locked ?? []), ...(shown?.findings ?? [])].filter(({ code }) => !isBare || code !== "no-load");
}

/** Names a finding by its kind, so that it stays open while its numbers change. */
export const findingKey = (findings: Diagnosis[], index: number): string =>
  findings[index].code + findings.slice(0, index).filter(({ code }) => code === findings[index].code).length;

/** The factor on the displacements in the picture. */
export function deformationScale(shown: Shown | undefined, deformation: View["deformation"]): number {
  if (shown?.inPlan) return 0;
  if (shown?.motion?.free) return shown.magnification * Math.max(1, deformation === "true" ? 1 : deformation);
  if (!shown?.results || isDiagram(shown.request.field)) return 0;
  return deformation === "true" ? 1 : tidy(shown.magnification * deformation, 3);
}

/** A value of a field. That of a mode has no size, and so no unit. */
export const formatReading = (
  value: number,
  field: FieldName,
  { run, request }: Pick<Shown, "run" | "request">,
): string => formatQuantity(value, isUnscaled(run) ? "none" : request.model.units, FIELDS[field].quantity);
