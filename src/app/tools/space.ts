// What the tools do with a click in the 3D view.

import { addProbe, isLoose, loadTypesOn } from "../../model/edits/conditions.ts";
import { kindAt, sweepOf } from "../../model/edits/places.ts";
import { placeOn } from "../../model/edits/surfaces/conditions.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { nearestPoint } from "../../model/geometry/curve.ts";
import { angleAboutY, inDrawing, type Sweep } from "../../model/geometry/sweep.ts";
import { distance, planar, type Vec, vectorOf, zOf } from "../../model/geometry/vector.ts";
import { roundStep, roundTo } from "../../model/numbers.ts";
import { isSurface } from "../../model/physics.ts";
import { LOAD_TYPES } from "../../model/resolve/loads.ts";
import { sidesOf } from "../../model/sketch.ts";
import { commit, currentModel, sketchFor } from "../state/document.ts";
import { chooseTool, editor } from "../state/editor.ts";
import { layerIn } from "../state/layers.ts";
import { notify, tryTo } from "../state/notices.ts";
import { includesRef, isListed, type Ref, sameRef, select, selection } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { finishWith, placeSupport, realized, retarget, withLoad } from "./attach.ts";
import { loadSite, type Site, supportSite } from "./surfaces.ts";

const isSymbol = ({ kind }: Ref): boolean => isListed(kind) || kind === "probe";
const remind = (): void => notify({ tone: "info", text: `${editor().hint}.` });

/** What takes a point takes one anywhere along a member. */
function siteOf(ref: Ref, at: Vec | undefined, takesPoint: boolean): Site {
  const curve = ref.kind === "curve" ? sketchFor().curves.get(ref.key) : undefined;
  if (!curve || !at || !takesPoint || !isLoose(currentModel(), sketchFor(), ref.key)) return { refs: [ref] };
  return { refs: [], spot: { at: nearestPoint(curve, rounded(at, 200)), kind: "curve", name: ref.key } };
}

/** To about one part in `parts` of the model's size. */
function rounded(at: Vec, parts: number): Vec {
  const step = roundStep((diagonal(sketchFor().box) || 1) / parts);
  return vectorOf(at.length, (k) => roundTo(at[k], step));
}

function levelAt(sweep: Sweep, at: Vec): number {
  if (sweep.type === "extrude") return Math.max(0, Math.min(1, (zOf(at) - sweep.from) / sweep.depth));
  // The gap between the cut faces is shared between them.
  const angle = angleAboutY(at) + (angleAboutY(at) < sweep.angle / 2 - Math.PI ? 2 * Math.PI : 0);
  return Math.max(0, Math.min(1, angle / sweep.angle));
}

/** In a swept solid it goes by a place in the drawing and a level, and so follows the depth and the angle. */
function placeProbe(ref: Ref | undefined, at: Vec): void {
  const [before, sketch] = [currentModel(), sketchFor()];
  const sweep = sweepOf(before, sketch);
  const curve = ref?.kind === "curve" ? sketch.curves.get(ref.key) : undefined;
  const drawn = sweep ? inDrawing(sweep, at) : before.physics === "plate" ? planar(at) : at;
  // Rounding must not take it off a surface whose shape is unknown.
  const free = curve
    ? nearestPoint(curve, rounded(drawn, 2000))
    : rounded(drawn, sweep || before.physics === "plate" ? 2000 : 1e9);
  const level = sweep && (ref?.level ?? roundTo(levelAt(sweep, at), 0.01));
  const { field, layer } = useView.getState();
  const { model, name } = addProbe(
    before,
    ref?.kind === "point" ? ref.key : free,
    field,
    level,
    layerIn(before, field, layer),
  );
  commit(model);
  chooseTool("select");
  select([{ kind: "probe", key: name }]);
}

/** What acts on a volume goes on the part behind a face; in an explicit mesh, on all of it. */
function partBehind({ kind, key }: Ref): string[] | undefined {
  if (currentModel().nodes) return [];
  const { left, right } = sidesOf(sketchFor()).get(key) ?? {};
  const part = kind === "region" ? key : (left ?? right);
  return part === undefined ? undefined : [part];
}

function placeLoad(ref: Ref, at: Vec | undefined): void {
  const type = editor().loadType;
  const { model, on, level } = realized(siteOf(ref, at, LOAD_TYPES[type].on.includes("point")));
  const behind = LOAD_TYPES[type].on.includes("region") ? partBehind(ref) : undefined;
  if (loadTypesOn(model, on, level).includes(type)) finishWith(withLoad(model, type, on, level), "load");
  else if (behind) finishWith(withLoad(currentModel(), type, behind), "load");
  else remind();
}

/** The place on a plate or a shell, as a new point of its drawing. */
function pointOn(ref: Ref, at: Vec): Site | undefined {
  const [model, sketch] = [currentModel(), sketchFor()];
  if (model.nodes) return undefined;
  const sweep = sweepOf(model, sketch);
  const drawn = rounded(sweep ? inDrawing(sweep, at) : planar(at), 200);
  const curve = ref.kind === "curve" ? sketch.curves.get(ref.key) : undefined;
  const place = curve ? nearestPoint(curve, drawn) : drawn;
  const level = sweep && roundTo(levelAt(sweep, at), 0.05);
  const [key] = [...sketch.points].find(([, other]) => distance(other, place) <= sketch.tolerance) ?? [];
  if (key !== undefined) return { refs: [{ kind: "point", key, level }] };
  if (sweep && !curve) return undefined;
  return { refs: [], level, spot: { at: place, kind: "curve", name: curve && !sweep ? ref.key : undefined } };
}

function attachToSurface(ref: Ref, at: Vec | undefined): void {
  const [{ tool, supportKind, loadType }, before] = [editor(), currentModel()];
  const [part] = (before.physics === "plate" && partBehind(ref)) || [];
  const isFace = ref.contents ? ref.contents.cells : placeOn(before, ref.key, ref.level) === "face";
  const face: Ref | undefined = isFace ? ref : part === undefined ? undefined : { kind: "region", key: part };
  const hit = { ref, face, point: at && pointOn(ref, at) };
  const site = tool === "load" ? loadSite(hit, loadType) : supportSite(hit, supportKind);
  if (!site.spot && site.refs.length === 0) remind();
  else if (tool === "support") placeSupport(site, supportKind);
  else {
    const { model, on, level } = realized(site);
    finishWith(withLoad(model, loadType, on, level), "load");
  }
}

function attach(ref: Ref, at: Vec | undefined): void {
  const { tool, supportKind } = editor();
  if (tool !== "retarget" && isSurface(currentModel().physics)) attachToSurface(ref, at);
  else if (tool === "load") placeLoad(ref, at);
  else if (tool === "retarget") retarget([ref]);
  else if (supportKind !== "symmetry" || ref.contents?.sides || kindAt(currentModel(), ref.key, ref.level) === "curve")
    placeSupport(siteOf(ref, at, supportKind !== "symmetry"), supportKind);
  else remind();
}

/** `ref` is what was clicked, and `at` where, on the body before it deforms. */
export function clickInSpace(ref: Ref | undefined, at: Vec | undefined, shift: boolean): void {
  const { tool } = editor();
  tryTo(() => {
    if (tool === "select") {
      const others = shift ? selection().filter((other) => !ref || !sameRef(other, ref)) : [];
      select(!ref || (shift && includesRef(selection(), ref)) ? others : [...others, ref]);
    } else if (tool === "probe") {
      if (at) placeProbe(ref, at);
    } else if (tool === "support" || tool === "load" || tool === "retarget") {
      if (ref && !isSymbol(ref)) attach(ref, at);
      else remind();
    }
  });
}
