import type { ReactElement } from "react";
import type { Place } from "../../../model/finding.ts";
import type { Model } from "../../../model/schema.ts";
import { findingKey, findingsOf, useResults } from "../../state/results.ts";
import type { Screen } from "../../state/screen.ts";
import { type Ref, refsOf, useSelection } from "../../state/selection.ts";
import { polylinePath } from "../paths.ts";
import type { Sight } from "./sight.ts";
import { spreadOf } from "./spread.ts";
import { isBody, sweptWires } from "./wires.ts";

/** Each segment costs a line of sight, so of more than this only some are tested, and speak for their neighbours. */
const MOST_TESTED = 300;

function Lit({
  refs,
  state,
  model,
  sight,
}: {
  refs: Ref[];
  state: string;
  model: Model;
  sight: Sight;
}): ReactElement | null {
  if (!sight.solid || refs.length === 0) return null;
  const { segments, vertices } = spreadOf(refs, sight.solid, model);
  const [seen, unseen]: Screen[][][] = [[], []];
  const every = 2 * Math.ceil(segments.length / 2 / MOST_TESTED);
  let hidden = false;
  for (let i = 0; i < segments.length; i += 2) {
    const ends = [sight.vertex(segments[i]), sight.vertex(segments[i + 1])];
    if (i % every === 0) hidden = ends.some(({ at, displacement }) => sight.hides(at, displacement));
    const isGone = ends.some(({ at }) => sight.isCutAway(at));
    (hidden || isGone ? unseen : seen).push(ends.map(({ at, displacement }) => sight.place(at, displacement)));
  }
  return (
    <g data-lit={state}>
      <path className={`edge ${state} behind`} d={polylinePath(unseen)} />
      <path className="lit-halo" d={polylinePath(seen)} />
      <path className={`edge ${state}`} d={polylinePath(seen)} />
      {[...new Set(vertices)].map((index) => {
        const { at, displacement } = sight.vertex(index);
        const { x, y } = sight.place(at, displacement);
        return <circle key={index} className={`vertex corner ${state}`} cx={x} cy={y} r={5.5} />;
      })}
    </g>
  );
}

/** What is selected, what is under the pointer, and what is at fault. */
export function Marks({ model, sight }: { model: Model; sight: Sight }): ReactElement {
  const { selected, hovered } = useSelection();
  const results = useResults();
  const findings = findingsOf(results);
  const errors = findings.filter(({ severity }) => severity === "error");
  const warnings = findings.filter(({ severity }) => severity === "warning");
  const read = warnings.filter((_, i) => findingKey(warnings, i) === results.reading);
  const named = (places: Place[]): Ref[] =>
    refsOf(
      places.flatMap(({ on = [] }) => on),
      model,
    );
  const rings = (places: Place[], className: string): ReactElement[] =>
    [...new Map(places.flatMap(({ at }) => (at ? [[at.join(), at] as const] : [])))].map(([key, at]) => {
      const { x, y } = sight.place(at, sight.displacementNear(at));
      return <circle key={key} className={className} cx={x} cy={y} r={13} />;
    });
  // A part that only lacks a support is not drawn as though its shape were wrong.
  const faulty = results.shown?.motion?.free ? [] : errors.filter(({ code }) => code !== "mechanism");
  return (
    <g data-export="no">
      {!sight.solid && isBody(model) && (
        <path className="edge" d={polylinePath(sweptWires(model).map((wire) => wire.map((at) => sight.place(at))))} />
      )}
      <Lit refs={named(read)} state="suspect" model={model} sight={sight} />
      <Lit refs={named(faulty)} state="faulty" model={model} sight={sight} />
      <Lit refs={hovered} state="hovered" model={model} sight={sight} />
      <Lit refs={selected} state="selected" model={model} sight={sight} />
      {rings(model.supports.length > 0 ? errors : faulty, "fault-ring")}
      {rings(
        warnings.filter((each) => !read.includes(each)),
        "warning-ring",
      )}
      {rings(read, "warning-ring read")}
    </g>
  );
}
