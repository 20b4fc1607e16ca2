import { memo, type ReactElement, useMemo } from "react";
import { cornerCount } from "../../model/catalogue/catalogue.ts";
import { cellsOf, nodesOfSide, outerSides } from "../../model/edits/boundary.ts";
import { cellNumbered, setNamed } from "../../model/edits/sets.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Model, SectionEntry } from "../../model/schema.ts";
import { toScreen, useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import type { Screen } from "../state/screen.ts";
import { exists, placesOf, type Ref, useSelection } from "../state/selection.ts";
import { polylinePath } from "../viewport/paths.ts";
import { outlineOf } from "./mesh-picking.ts";

/** Chains of nodes that mark what a ref stands for: its sides, the outline of its cells, or each node alone. */
function chainsOf(model: Model, ref: Ref): number[][] {
  const names = ref.kind === "set" || ref.kind === "region" ? [ref.key] : placesOf(model, ref);
  const groups = Object.entries(model.elements ?? {}).filter(([name]) => names.includes(name));
  const sets = [ref.contents ?? [], names.flatMap((name) => setNamed(model, name) ?? [])].flat();
  const cells = sets.flatMap(({ cells = [] }) =>
    cells.flatMap((number): [number, number[], SectionEntry][] => {
      const cell = cellNumbered(model, number);
      return cell ? [[number, cell.nodes, cell.group]] : [];
    }),
  );
  return [
    ...outerSides([...cellsOf(Object.fromEntries(groups)), ...cells]).map(({ nodes }) => nodes),
    ...sets.flatMap(({ nodes = [] }) => nodes.map((node) => [node, node])),
    ...sets.flatMap(({ sides = [] }) =>
      sides.flatMap(([number, side]) => {
        const cell = cellNumbered(model, number);
        return cell && side <= cornerCount(cell.group.element) ? [nodesOfSide(cell.group, cell.nodes, side)] : [];
      }),
    ),
  ];
}

function Chains({ model, chains, state }: { model: Model; chains: number[][]; state: string }): ReactElement {
  const view = useCamera();
  const { points } = sketchFor(model);
  const onScreen = (chain: number[]): Screen[] =>
    chain.flatMap((node) => {
      const at = points.get(String(node));
      return at ? toScreen(at, view) : [];
    });
  const lines = chains.filter(([a, b]) => a !== b).map(onScreen);
  // Nodes that fall on one spot of the screen share a dot.
  const dots = new Map(
    chains
      .filter(([a, b]) => a === b)
      .map(onScreen)
      .filter(([at]) => at && at.x >= 0 && at.y >= 0 && at.x <= view.width && at.y <= view.height)
      .map((dot) => [(dot[0].x >> 3) * 4096 + (dot[0].y >> 3), dot]),
  );
  return (
    <g className={`set-marks ${state}`}>
      <path className="casing" d={polylinePath(lines.filter((each) => each.length > 1))} />
      <path d={polylinePath(lines.filter((each) => each.length > 1))} />
      <path className="dots" d={polylinePath([...dots.values()])} />
    </g>
  );
}

function Marks({ model, refs, state }: { model: Model; refs: Ref[]; state: string }): ReactElement {
  const chains = useMemo(() => refs.flatMap((ref) => (exists(model, ref) ? chainsOf(model, ref) : [])), [model, refs]);
  return <Chains model={model} chains={chains} state={state} />;
}

/** What a click picks from, in a mesh that is too large for its undeformed cells to be drawn. */
const Undeformed = memo(({ model }: { model: Model }) =>
  sketchFor(model).points.size > LIMITS.editableNodes ? (
    <Chains
      model={model}
      chains={outlineOf(model)
        .runs.flat()
        .map(({ nodes }) => nodes)}
      state="plain"
    />
  ) : null,
);

/** The selected and hovered sets, patches and groups of a plane explicit mesh. */
export function SetMarks(): ReactElement | null {
  const model = useDocument((state) => state.model);
  const { selected, hovered } = useSelection();
  if (!model.nodes || model.physics === "solid") return null;
  return (
    <svg className="layer" aria-hidden="true">
      <Undeformed model={model} />
      <Marks model={model} refs={hovered} state="hovered" />
      <Marks model={model} refs={selected} state="selected" />
    </svg>
  );
}
