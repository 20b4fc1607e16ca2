// The tools that put a support, a load or a finer mesh on something, and the one that changes what a support or a load is on.

import { isBar } from "../../model/catalogue/lines.ts";
import { isLoose, loadTypesOn, newLoad, newSupport, type SupportKind } from "../../model/edits/conditions.ts";
import { addPoint, edited } from "../../model/edits/draft.ts";
import { memberOn } from "../../model/edits/members.ts";
import { refinedAt } from "../../model/edits/refinement.ts";
import { conditionTypesOn } from "../../model/edits/scalar.ts";
import { withSet } from "../../model/edits/sets.ts";
import { splitEdge } from "../../model/edits/split.ts";
import { freed } from "../../model/edits/surfaces/conditions.ts";
import { attempt } from "../../model/finding.ts";
import { isSurface } from "../../model/physics.ts";
import { LOAD_TYPES } from "../../model/resolve/loads.ts";
import type { Kind } from "../../model/resolve/targets.ts";
import type { LoadEntry, Model, Target, Value } from "../../model/schema.ts";
import { camera, gap } from "../state/camera.ts";
import { abandon, commit, currentModel, preview, sketchFor } from "../state/document.ts";
import { chooseTool, editor, showOverlay } from "../state/editor.ts";
import { notify, tryTo } from "../state/notices.ts";
import { hover, LISTS, type ListKind, type Ref, refsOf, select, selection } from "../state/selection.ts";
import { loadHint, supportHint } from "./hints.ts";
import { dragDistance, enter, type Pointer, rest, type ToolState } from "./machine.ts";
import { pickRun } from "./mesh-picking.ts";
import { pickArea, pickCurve, pickOutline, reachOf } from "./picking.ts";
import { aimed } from "./select/arrows.ts";
import { snap } from "./snapping.ts";
import { placeOnEdge } from "./split.ts";
import { type Hit, loadSite, type Site, supportSite } from "./surfaces.ts";

/** A round hole can be picked anywhere inside it. */
function pickTargets(pointer: Pointer, kinds: Kind[]): Ref[] {
  const curve = pickCurve(pointer);
  const choices: Ref[][] = [
    [pickOutline(pointer) ?? []].flat(),
    [(currentModel().nodes && pickRun(pointer.world, reachOf(pointer) / camera().zoom)) ?? []].flat(),
    curve === undefined ? [] : [{ kind: "curve", key: curve }],
    pickArea(pointer),
  ];
  const kindOf = ({ kind }: Ref): Kind => (kind === "set" || kind === "patch" ? "curve" : (kind as Kind));
  return choices.find((refs) => refs.length > 0 && kinds.includes(kindOf(refs[0]))) ?? [];
}

const isFreeMember = (ref?: Ref): boolean => ref?.kind === "curve" && isLoose(currentModel(), sketchFor(), ref.key);

/** What takes a point takes one anywhere along a member, and not the whole of it. */
function siteFor(pointer: Pointer, kinds: Kind[], wantsPoint: boolean): Site {
  const onMember = kinds.includes("point") && isFreeMember(pickOutline(pointer)) ? placeOnEdge(pointer) : undefined;
  if (onMember) return { refs: [], spot: onMember };
  const refs = pickTargets(pointer, kinds);
  const isRound = refs.every(({ key }) => currentModel().curves[key]?.type === "circle");
  const onEdge = wantsPoint && refs[0]?.kind === "curve" && !isRound ? placeOnEdge(pointer) : undefined;
  if (onEdge) return { refs: [], spot: onEdge };
  const inside = refs.length === 0 && wantsPoint && !currentModel().nodes && pickArea(pointer)[0]?.kind === "region";
  return inside ? { refs, spot: { ...snap(pointer.world, pointer), name: undefined } } : { refs };
}

function hitAt(pointer: Pointer): Hit {
  const [ref] = pickTargets(pointer, ["point", "curve", "region"]);
  const { physics, nodes } = currentModel();
  const [area] = pickArea(pointer).filter(({ kind }) => kind === "region");
  if (physics === "shell" && !nodes) return { ref, face: ref?.kind === "curve" ? ref : undefined, isFlat: true };
  const spot = nodes ? undefined : (placeOnEdge(pointer) ?? (area && snap(pointer.world, pointer)));
  return {
    ref,
    face: area,
    point: spot && { refs: [], spot: spot.kind === "point" ? { ...spot, name: undefined } : spot },
  };
}

/** The names at a site, and the model with the site's new point, or the sets for its patches. */
export function realized({ refs, spot, level }: Site): { model: Model; on: string[]; level?: number } {
  let model = currentModel();
  if (!spot) {
    const names = refs.map(({ key, contents }) => {
      const added = contents ? withSet(model, contents) : { model, name: key };
      model = added.model;
      return added.name;
    });
    return { model, on: names, level: refs[0]?.level };
  }
  // Splitting an edge of a grid would cost it its four sides.
  const inGrid = Object.values(model.regions).some(({ grid, boundary }) => grid && boundary.includes(spot.name ?? ""));
  const { name, at } = spot;
  // And splitting a bar would put a pin in it.
  const member = model.members?.[memberOn(model, name ?? "") ?? ""];
  const inBar = member !== undefined && isBar(member.element) && isLoose(model, sketchFor(), name ?? "");
  const split = name !== undefined && !inGrid && !inBar ? attempt(() => splitEdge(model, name, at)) : undefined;
  if (split) return { model: split.model, on: [split.point] };
  const on: string[] = [];
  return { model: edited(model, (draft) => void on.push(addPoint(draft, at))), on, level };
}

export const withSupport = (model: Model, kind: SupportKind, on: string[], level?: number): Model => ({
  ...model,
  supports: [...model.supports, newSupport(model, kind, on, level)],
});
export const withLoad = (model: Model, type: LoadEntry["type"], on: string[], level?: number): Model => ({
  ...model,
  loads: [...model.loads, newLoad(model, type, on, level)],
});

/** Commits a model that has one more support, load, spring or constraint, and selects it. */
export function finishWith(model: Model, kind: ListKind, again = false): void {
  commit(model);
  if (again) rest();
  else chooseTool("select");
  select([{ kind, key: String((model[LISTS[kind]]?.length ?? 0) - 1) }]);
}

function pointingAt(
  hint: string,
  site: (pointer: Pointer) => Site,
  press: (site: Site, pointer: Pointer) => ToolState,
): ToolState {
  return {
    hint,
    move(pointer) {
      const { refs, spot } = site(pointer);
      hover(refs);
      showOverlay({ snap: spot });
    },
    down(pointer) {
      const found = site(pointer);
      if (found.spot || found.refs.length > 0) enter(press(found, pointer));
      else notify({ tone: "info", text: `${hint}.` });
    },
    cancel: () => hover([]),
  };
}

/** A second support on the same thing takes the first one's place. */
export function placeSupport(site: Site, kind: SupportKind): void {
  const { model, on, level } = realized(site);
  const others = model.supports.filter((support) => String(support.on) !== String(on) || support.level !== level);
  const cleared = isSurface(model.physics) ? freed(model, on, level) : { ...model, supports: others };
  // Parts seldom have just one, so the tool stays in hand, unless there is a value to type.
  finishWith(withSupport(cleared, kind, on, level), "support", kind !== "displacement");
}

export function supportIdle(): ToolState {
  const kind = editor().supportKind;
  const site = (pointer: Pointer): Site =>
    isSurface(currentModel().physics)
      ? supportSite(hitAt(pointer), kind)
      : siteFor(pointer, kind === "symmetry" ? ["curve"] : ["point", "curve"], kind === "pinned");
  return pointingAt(`${supportHint(kind)}. Esc finishes`, site, (found) => ({ up: () => placeSupport(found, kind) }));
}

const KINDS = { point: "point", edge: "curve", beam: "curve", region: "region" } as const;
const kindsFor = (type: LoadEntry["type"]): Kind[] => LOAD_TYPES[type].on.map((place) => KINDS[place]);

/** A curve is passed over for the part behind it, if it cannot take the load. */
function siteOfLoad(pointer: Pointer, type: LoadEntry["type"]): Site {
  if (isSurface(currentModel().physics)) return loadSite(hitAt(pointer), type);
  const takes = (site: Site): boolean => {
    const { model, on } = realized(site);
    return loadTypesOn(model, on).includes(type);
  };
  const choices = [kindsFor(type), kindsFor(type).filter((kind) => kind !== "curve")];
  const sites = choices.map((kinds) => siteFor(pointer, kinds, false));
  const found = sites.find((site) => site.spot || (site.refs.length > 0 && takes(site)));
  return found ?? siteFor(pointer, [], type === "force");
}

/** The pointer is down on a load's site. A drag from there aims the load. */
function aiming(site: Site, start: Pointer, type: LoadEntry["type"]): ToolState {
  const { model: base, on, level } = realized(site);
  const placed = withLoad(base, type, on, level);
  let model = placed;
  return {
    move(pointer) {
      if (base.physics === "plate" || gap(pointer.screen, start.screen) < 3 * dragDistance(pointer)) return;
      model = aimed(placed, placed.loads.length - 1, start.world, pointer);
      preview(model);
    },
    up: () => finishWith(model, "load"),
    cancel: abandon,
  };
}

export function loadIdle(): ToolState {
  const type = editor().loadType;
  const site = (pointer: Pointer): Site => siteOfLoad(pointer, type);
  return pointingAt(loadHint(type), site, (found, pointer) => aiming(found, pointer, type));
}

export function refineIdle(): ToolState {
  const site = (pointer: Pointer): Site => {
    const found = siteFor(pointer, ["point", "curve"], false);
    return found.refs.length === 0 ? siteFor(pointer, [], true) : found;
  };
  return pointingAt("Click a corner, an edge or any place in a part, to make the mesh finer there", site, (found) => ({
    up() {
      const { model, on } = realized(found);
      if (!tryTo(() => commit(refinedAt(model, on)))) return rest();
      chooseTool("select");
      select(refsOf(on));
    },
  }));
}

/** The selected support or load. */
function entryOf(model: Model): { on?: Target[]; level?: Value; type?: string } | undefined {
  const [ref] = selection();
  return model[ref?.kind === "load" ? "loads" : ref?.kind === "condition" ? "conditions" : "supports"]?.[
    Number(ref?.key)
  ];
}

/** Adds things to the selected support or load, or takes them off. It has one level, so one at another replaces the rest. */
export function retarget(refs: Ref[]): void {
  const { model, on: names, level } = realized({ refs });
  const { on: given, type, level: was } = entryOf(model) ?? {};
  const isCondition = selection()[0]?.kind === "condition";
  if (type && !(isCondition ? conditionTypesOn : loadTypesOn)(model, names, level).some((each) => each === type)) {
    notify({ tone: "info", text: `This kind of ${isCondition ? "condition" : "load"} cannot go there.` });
    rest();
    return;
  }
  const staysLevel = (was === undefined ? was : sketchFor(model).scope.peek(was, "number")) === level;
  const on = staysLevel ? (given ?? []).map(String) : [];
  commit(
    edited(model, (draft) => {
      const entry = entryOf(draft);
      if (!entry) return;
      entry.on = names.every((name) => on.includes(name))
        ? on.filter((name) => !names.includes(name))
        : [...new Set([...on, ...names])];
      if (!staysLevel) entry.level = level;
    }),
  );
  if (given?.length === 0) chooseTool("select");
  else rest();
}

export function retargetIdle(): ToolState {
  const [{ level } = {}, [ref]] = [entryOf(currentModel()), selection()];
  const type = ref?.kind === "load" ? currentModel().loads[Number(ref.key)]?.type : undefined;
  // In the drawing of a swept solid, what is picked is at the level that the support or the load has.
  const share = level === undefined ? undefined : sketchFor().scope.peek(level, "number");
  const kinds: Kind[] =
    share !== undefined || ref?.kind === "condition" || isSurface(currentModel().physics)
      ? ["point", "curve", "region"]
      : type
        ? kindsFor(type)
        : ["point", "curve"];
  const site = (pointer: Pointer): Site => ({
    refs: pickTargets(pointer, kinds).map((ref) => ({ ...ref, level: share })),
  });
  return pointingAt("Click what it should be on, or should no longer be on. Esc finishes", site, ({ refs }) => ({
    up: () => retarget(refs),
  }));
}
