import type { ReactElement } from "react";
import { allLoops } from "../../model/edits/draft.ts";
import type { Place } from "../../model/finding.ts";
import { toScreen, useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { useNotices } from "../state/notices.ts";
import { useResults } from "../state/results.ts";
import { keysOf, type Ref, useSelection } from "../state/selection.ts";
import { ExplicitMesh, Refinements } from "./MeshMarks.tsx";
import { areaPath, chainPath } from "./paths.ts";

/** The undeformed drawing, which is what is edited, with what is selected and what is at fault. */
export function Outline(): ReactElement {
  const view = useCamera();
  const model = useDocument((state) => state.model);
  const { selected, hovered } = useSelection();
  const findings = useResults((state) => state.shown?.findings);
  const notices = useNotices((state) => state.notices);
  const { curves, points, areas } = sketchFor(model);

  // A part that only lacks a support is not drawn as though its outline were wrong.
  const faults: Place[] = [
    ...(findings ?? []).map((finding) => (finding.code === "mechanism" ? { at: finding.at } : finding)),
    ...notices,
  ];
  const faulty = new Set(faults.flatMap(({ on }) => on ?? []));
  const used = new Set(allLoops(model).flat());
  /** The names that some selection lights: its own, and what its supports and loads are on. */
  const lit = (refs: Ref[]): Set<string> => {
    const attached = [
      ...keysOf(refs, "support").map((i) => model.supports[Number(i)]),
      ...keysOf(refs, "load").map((i) => model.loads[Number(i)]),
    ];
    return new Set([
      ...keysOf(refs, "point", "curve", "region"),
      ...attached.flatMap((entry) => entry?.on ?? []).map(String),
    ]);
  };
  const [chosen, near] = [lit(selected), lit(hovered)];
  const stateOf = (name: string): string =>
    faulty.has(name) ? "faulty" : chosen.has(name) ? "selected" : near.has(name) ? "hovered" : "";

  return (
    <g>
      <path className="edge-halo" d={[...curves.values()].map((curve) => chainPath([curve], view)).join("")} />
      {[...curves].map(([name, curve]) => (
        <path key={name} className={used.has(name) ? "edge" : "edge loose"} d={chainPath([curve], view)} />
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
        {[...new Map(faults.flatMap(({ at }) => (at ? [[at.join(), toScreen(at, view)] as const] : [])))].map(
          ([key, { x, y }]) => (
            <circle key={key} className="fault-ring" cx={x} cy={y} r={13} />
          ),
        )}
      </g>
    </g>
  );
}
