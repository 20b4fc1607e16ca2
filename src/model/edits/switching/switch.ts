// Switching the physics or the analysis, so that switching back loses nothing.
import { type AnalysisType, typeOf } from "../../analyses/analyses.ts";
import { Scope } from "../../expression/scope.ts";
import { attempt } from "../../finding.ts";
import { mapValues } from "../../overrides.ts";
import { dimensionOf, isSurface, type Physics } from "../../physics.ts";
import { resolve } from "../../resolve/resolve.ts";
import { checkRevolution } from "../../resolve/revolution.ts";
import type { Model, SectionEntry, SolidEntry } from "../../schema.ts";
import { validateModel } from "../../validate.ts";
import { chooseAnalysis, whyNoAnalysis } from "../analysis.ts";
import type { Conversion } from "../conversion.ts";
import { materialsOf } from "../draft.ts";
import { converted, isFrame, withPhysics, withSweepType } from "../physics.ts";
import { started } from "../surfaces/start.ts";
import { isEqual, mergedModel } from "./merge.ts";
import { inTermsOf, isRestructured, redrawn } from "./redrawn.ts";

/** The model as it was left in one physics, and its twin: the same work as it stood after the last switch. */
interface Form {
  model: Model;
  twin: Model;
}

/** What switches have set aside. It belongs to a document, and is no part of its model. */
export interface Memory {
  /** The latest first. */
  forms: Form[];
  /** The settings of each analysis, in a model that has only them, their units and their parameters. */
  analyses: Partial<Record<AnalysisType, Model>>;
  /** The physics from which a Fourier series has just made a solid. */
  revolvedFrom?: Physics;
}

export const NO_MEMORY: Memory = { forms: [], analyses: {} };

export interface Switch extends Conversion {
  memory: Memory;
}

type Sweep = SolidEntry["type"] | undefined;

const sweepOf = (model: Model): Sweep =>
  (model.physics === "solid" && !isFrame(model)) || model.physics === "shell" ? model.solid?.type : undefined;

const isLike = (a: Model, b: Model): boolean => a.physics === b.physics && sweepOf(a) === sweepOf(b);

/** Into the physics and the sweep of another model, with nothing added to start it off. */
function asThat(model: Model, other: Model): Conversion {
  const sweep = sweepOf(other);
  if (other.physics === "solid" && sweep && model.physics !== "shell") return withSweepType(model, sweep);
  const first = converted(model, other.physics);
  const next = sweep ? withSweepType(first.model, sweep) : { ...first, remarks: [] };
  return { model: next.model, remarks: [...first.remarks, ...next.remarks] };
}

/** An element is chosen for a kind of physics, and a choice in another kind says nothing against it. */
function withElementsOf(own: Model, model: Model): Model {
  const restored = <T extends SectionEntry>(parts: Record<string, T>, old: Record<string, T> = {}): Record<string, T> =>
    mapValues(parts, (part, name) => {
      const { element, order, quadrature, hourglass } = old[name] ?? part;
      return { ...part, element, order, quadrature, hourglass };
    });
  return {
    ...model,
    regions: restored(model.regions, own.regions),
    shells: model.shells && restored(model.shells, own.shells),
    elements: model.elements && restored(model.elements, own.elements),
  };
}

/** Where no conversion leads back, as from a revolved shell to its frame: only the edits that no physics has a say in. */
function withSharedEdits(left: Model, unedited: Model, now: Model): Conversion {
  const own = redrawn(left, now);
  const shared = ({ title, notes, parameters, materials, mesh }: Model): Model => ({
    ...own,
    title,
    notes,
    parameters,
    materials,
    mesh,
  });
  const isAll = isEqual([unedited.supports, unedited.loads, unedited.probes], [now.supports, now.loads, now.probes]);
  return {
    model: mergedModel(shared(unedited), own, shared(now), own),
    remarks: isAll
      ? []
      : [`Changes to the supports, loads and probes of the ${now.physics} stay with the ${now.physics}.`],
  };
}

/** The form, with the edits that lead from its twin to `now`. The remarks are those that the edits have added. */
function caughtUp({ model: left, twin }: Form, now: Model): Conversion {
  const keepsAnalysis = isEqual(twin.analysis, now.analysis) || whyNoAnalysis(left, typeOf(now));
  if (isEqual({ ...twin, analysis: now.analysis }, now))
    return { model: keepsAnalysis ? left : { ...left, analysis: now.analysis }, remarks: [] };
  // On today's drawing, so that the defaults that follow its size are no edit.
  const unedited = redrawn(twin, now);
  const base = attempt(() => asThat({ ...unedited, parameters: now.parameters, analysis: now.analysis }, left));
  if (!base) return withSharedEdits(left, unedited, now);
  const edit = asThat(now, left);
  // The regions that a conversion fills in were never drawn.
  const isUnfilled = [left, now].every(({ regions }) => Object.keys(regions).length === 0);
  const own = redrawn(left, isUnfilled ? { ...edit.model, regions: {} } : edit.model);
  const merged = mergedModel({ ...base.model, parameters: unedited.parameters }, own, edit.model, now);
  const arePlane = [left, now].every(({ physics }) => dimensionOf(physics) === 2);
  const model = arePlane ? merged : withElementsOf(own, merged);
  const used = Object.values({ ...model.regions, ...model.shells, ...model.elements }).flatMap(materialsOf);
  const missing = Object.entries(own.materials).filter(([name]) => used.includes(name) && !model.materials[name]);
  const whole = {
    ...model,
    materials: { ...model.materials, ...Object.fromEntries(missing) },
    analysis: keepsAnalysis ? own.analysis : now.analysis,
  };
  const remarks = edit.remarks.filter((remark) => !base.remarks.includes(remark));
  if (isRestructured(twin, now)) remarks.push("The drawing has changed, so check its supports and loads.");
  const isLoosened = isSurface(left.physics) && !isEqual([own.supports, own.loads], [whole.supports, whole.loads]);
  return isLoosened ? started({ model: whole, remarks }, isFrame(now)) : { model: whole, remarks };
}

const isSound = (model: Model): boolean => attempt(() => resolve(model)) !== undefined;

/** Back to a form if there is one, and else by `convert`. */
function arrival(now: Model, form: Form | undefined, convert: () => Conversion): Conversion {
  const plain = attempt(convert);
  const back = form && attempt(() => caughtUp(form, now));
  if (!form || !back) {
    const { model, remarks } = plain ?? convert();
    return { model, remarks: remarks.length > 0 ? [...remarks, "Switching back loses nothing."] : [] };
  }
  if (plain && isSound(plain.model) && isSound(form.model) && !isSound(back.model)) {
    const why = "What it had before in this physics no longer fits the model, so it starts afresh.";
    return { model: plain.model, remarks: [why, ...plain.remarks] };
  }
  if (plain?.remarks.length === 0 && isEqual(plain.model, back.model)) return { model: back.model, remarks: [] };
  const isEdited = !isEqual(back.model, form.model);
  const remarks = [
    `It is as you left it ${dimensionOf(back.model.physics) === 2 ? "in the plane" : `as a ${back.model.physics}`}${isEdited ? ", with your changes since" : ""}.`,
    whyNoAnalysis(back.model, typeOf(now)) ?? [],
    back.remarks,
  ].flat();
  return { model: back.model, remarks };
}

const formOf = ({ forms }: Memory, physics: Physics, sweep?: Sweep): Form | undefined =>
  forms.find(({ model }) => model.physics === physics && (!sweep || sweepOf(model) === sweep));

/** The plane model that a Fourier series has made this solid from. */
const sourceOfRing = (now: Model, memory: Memory): Form | undefined =>
  memory.revolvedFrom && typeOf(now) === "fourier" ? formOf(memory, memory.revolvedFrom) : undefined;

const ringParts = (ring?: Model): unknown => ring && [ring.supports, ring.loads, ring.probes, ring.regions, ring.solid];

/** Sets `now` aside, and brings the other forms up to date with it. One that cannot be just now waits. */
function leaving(now: Model, memory: Memory, { model, remarks }: Conversion): Switch {
  const { format, version, units, parameters, analysis } = now;
  const settings = validateModel({ format, version, units, physics: "plane-stress", parameters, analysis });
  const analyses = { ...memory.analyses, [typeOf(now)]: settings };
  if (isLike(now, model)) return { model, remarks, memory: { forms: memory.forms, analyses } };
  // A ring that only a Fourier series made holds no work, and must not take the place of a solid that does.
  const isPassing = isEqual(ringParts(sourceOfRing(now, memory)?.twin), ringParts(now));
  const others = memory.forms
    .filter(
      (form) => (isPassing || !isLike(form.model, now)) && (typeOf(model) === "fourier" || !isLike(form.model, model)),
    )
    .map((form) => attempt(() => ({ model: caughtUp(form, now).model, twin: model })) ?? form);
  return { model, remarks, memory: { forms: isPassing ? others : [{ model: now, twin: model }, ...others], analyses } };
}

/** A better start than `now` for a physics that is new to the model: another plane one, or what a shell was made from. */
function nearerForm(now: Model, { forms }: Memory, physics: Physics): Form | undefined {
  const plane =
    dimensionOf(now.physics) > dimensionOf(physics) && forms.find(({ model }) => dimensionOf(model.physics) === 2);
  if (plane) return plane;
  // The wall, and the clamps on its rims, were only there to start it off.
  const source = now.physics === "shell" ? forms.find(({ model }) => model.physics !== "shell") : undefined;
  return source && isEqual({ ...source.twin, analysis: now.analysis }, now) ? source : undefined;
}

export function switchPhysics(now: Model, memory: Memory, physics: Physics): Switch {
  if (physics === now.physics) return { model: now, remarks: [], memory };
  const near = formOf(memory, physics) ? undefined : nearerForm(now, memory, physics);
  if (near) {
    const first = switchPhysics(now, memory, near.model.physics);
    const next = switchPhysics(first.model, first.memory, physics);
    return {
      ...next,
      remarks: next.remarks.length > 0 && now.physics === "shell" ? next.remarks : [...first.remarks, ...next.remarks],
    };
  }
  return leaving(
    now,
    memory,
    arrival(now, formOf(memory, physics), () => withPhysics(now, physics)),
  );
}

export function switchSweep(now: Model, memory: Memory, type: SolidEntry["type"]): Switch {
  if (sweepOf(now) === type) return { model: now, remarks: [], memory };
  const form = formOf(memory, now.physics === "shell" ? "shell" : "solid", type);
  return leaving(
    now,
    memory,
    arrival(now, form, () => withSweepType(now, type)),
  );
}

/** The whole ring that it was before, with loads that the plane could not hold, is the one to go back to. */
function toRevolution(now: Model, memory: Memory): Conversion | undefined {
  const form = formOf(memory, "solid", "revolve");
  const back = form && attempt(() => caughtUp(form, now));
  const isRing = back && attempt(() => checkRevolution(back.model, new Scope(back.model)) ?? true);
  return isRing ? { ...back, remarks: ["It is the revolved solid that you left.", ...back.remarks] } : undefined;
}

/** A Fourier series that made the solid unmakes it, unless the solid has since got what the plane cannot hold. */
function fromRevolution(now: Model, memory: Memory): Switch | undefined {
  const form = sourceOfRing(now, memory);
  if (!form || !isEqual([form.twin.supports, form.twin.loads], [now.supports, now.loads])) return undefined;
  const flat = attempt(() => caughtUp(form, now));
  return (
    flat && leaving(now, memory, { ...flat, remarks: ["It is a plane model again, as you left it.", ...flat.remarks] })
  );
}

export function switchAnalysis(given: Model, earlier: Memory, type: AnalysisType): Switch {
  if (type === typeOf(given)) return { model: given, remarks: [], memory: earlier };
  const {
    model: now,
    memory,
    remarks,
  } = fromRevolution(given, earlier) ?? { model: given, memory: earlier, remarks: [] };
  const revolves = type === "fourier" && dimensionOf(now.physics) === 2;
  const ring = revolves ? toRevolution(now, memory) : undefined;
  const chosen = chooseAnalysis(ring?.model ?? now, type);
  const known = type === typeOf(now) ? now : memory.analyses[type];
  // A parameter that nothing was using has missed any change of units, so its old value is taken.
  const settings =
    known && attempt(() => inTermsOf(known, known.units === now.units ? now : { ...now, parameters: {} }));
  const model = settings ? { ...chosen.model, analysis: settings.analysis } : chosen.model;
  const done = leaving(now, memory, { model, remarks: [...remarks, ...(ring?.remarks ?? []), ...chosen.remarks] });
  return revolves ? { ...done, memory: { ...done.memory, revolvedFrom: now.physics } } : done;
}
