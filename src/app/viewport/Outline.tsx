import type { ReactElement } from "react";
import { allLoops, memberCurves } from "../../model/edits/draft.ts";
import { sweepOf } from "../../model/edits/places.ts";
import type { Place } from "../../model/finding.ts";
import { inDrawing } from "../../model/geometry/sweep.ts";
import { toScreen, useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { useNotices } from "../state/notices.ts";
import { findingKey, findingsOf, inPlane, isDiagram, useResults } from "../state/results.ts";
import { keysOf, placesOf, type Ref, useSelection } from "../state/selection.ts";
import { ExplicitMesh, Refinements } from "./MeshMarks.tsx";
import { areaPath, chainPath, polylinePath } from "./paths.ts";
import { wallsOf } from "./symbols/walls.ts";

/** The undeformed drawing, which is what is edited, with what is selected and what is at fault. */
export function Outline(): ReactElement {
  const view = useCamera();
  const model = useDocument((state) => state.model);
  const { selected, hovered } = useSelection();
  const results = useResults();
  const notices = useNotices((state) => state.notices);
  const { curves, points, areas } = sketchFor(model);
  const sweep = sweepOf(model, sketchFor(model));

  const findings = findingsOf(results);
  // A part that only lacks a support is not drawn as though its outline were wrong.
  const isUnheld = model.supports.length === 0 && !model.springs?.length;
  const errors = findings.filter(({ severity, code }) => severity === "error" && !(isUnheld && code === "mechanism"));
  const faults: Place[] = [
    ...errors.map((error) => (results.shown?.motion?.free || error.code === "mechanism" ? { at: error.at } : error)),
    ...notices,
  ];
  const warnings = findings.filter(({ severity }) => severity === "warning");
  const read = warnings.find((_, i) => findingKey(warnings, i) === results.reading);
  const marked = (places: Place[]): Set<string> =>
    new Set(places.flatMap(({ on = [] }) => on.flatMap((name) => model.members?.[name]?.curves ?? name)));
  const [faulty, suspect] = [marked(faults), marked(read ? [read] : [])];
  // A shell keeps its regions, and does not use them.
  const used = new Set(model.physics === "shell" ? [] : allLoops(model).flat());
  const members = new Set([...memberCurves(model), ...wallsOf(model, sketchFor(model)).keys()]);
  // Under a deformed member, the one that was drawn gives way.
  const shown = inPlane(results);
  const memberClass = shown?.motion && !isDiagram(shown.request.field) ? "edge" : "edge member";
  /** The names that some selection lights: its own, and what its supports and loads are on. */
  const lit = (refs: Ref[]): Set<string> =>
    new Set([...keysOf(refs, "point", "curve", "region"), ...refs.flatMap((ref) => placesOf(model, ref))]);
  const rings = (places: Place[], className: string): ReactElement[] =>
    [
      ...new Map(
        places.flatMap(({ at }) =>
          at ? [[at.join(), toScreen(sweep && at.length > 2 ? inDrawing(sweep, at) : at, view)] as const] : [],
        ),
      ),
    ].map(([key, { x, y }]) => <circle key={key} className={className} cx={x} cy={y} r={13} />);
  const cells = (places: Place[], className: string): ReactElement[] =>
    places
      .flatMap(({ outline }) => (outline ? `${polylinePath([outline.map((at) => toScreen(at, view))])}Z` : []))
      .map((d) => <path key={d} className={className} d={d} />);
  const [chosen, near] = [lit(selected), lit(hovered)];
  const stateOf = (name: string): string =>
    faulty.has(name)
      ? "faulty"
      : chosen.has(name)
        ? "selected"
        : near.has(name)
          ? "hovered"
          : suspect.has(name)
            ? "suspect"
            : "";

  return (
    <g>
      <path
        className="edge-halo"
        d={[...curves].map(([name, curve]) => (members.has(name) ? "" : chainPath([curve], view))).join("")}
      />
      {[...curves].map(([name, curve]) => (
        <path
          key={name}
          className={members.has(name) ? memberClass : used.has(name) ? "edge" : "edge loose"}
          d={chainPath([curve], view)}
        />
      ))}
      <g data-export="no">
        <ExplicitMesh />
        <Refinements />
        {[...areas].map(
          ([name, loops]) =>
            stateOf(name) && <path key={name} className={`area ${stateOf(name)}`} d={areaPath(loops, view)} />,
        )}
        {[...curves].map(
          ([name, curve]) =>
            stateOf(name) && <path key={name} className={`edge ${stateOf(name)}`} d={chainPath([curve], view)} />,
        )}
        {[...points]
          .filter(([name]) => !model.nodes || stateOf(name))
          .map(([name, at]) => {
            const { x, y } = toScreen(at, view);
            return (
              <circle
                key={name}
                data-point={name}
                className={`vertex ${stateOf(name)}`}
                cx={x}
                cy={y}
                r={stateOf(name) ? 4.5 : 2.75}
              />
            );
          })}
        {cells(faults, "fault-ring")}
        {cells(warnings, "warning-ring")}
        {rings(faults, "fault-ring")}
        {rings(
          warnings.filter((each) => each !== read),
          "warning-ring",
        )}
        {rings(read ? [read] : [], "warning-ring read")}
      </g>
    </g>
  );
}
