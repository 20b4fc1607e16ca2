import { add, dot, scale, subtract } from "../../../model/geometry/vector.ts";
import { cellNodes, positionOf } from "../../analysis/selection.ts";
import { cellCount } from "../../mesh/mesh.ts";
import { chordAt } from "./lattice.ts";
import type { Wing } from "./wing.ts";

/** The box at the leading edge has Γ(3/2) of the pressure at its quarter chord. The others are within 1 % of theirs. */
const FIRST_BOX = Math.sqrt(Math.PI) / 2;

/** How a flat plate's pressure varies along its chord. */
const chordwiseShape = (share: number): number => Math.sqrt((1 - share) / share);

/** Linear between the values at 0, 1, ... count - 1, and level beyond them. */
function between(place: number, count: number, valueAt: (i: number) => number): number {
  const within = Math.max(0, Math.min(count - 1, place));
  const [i, t] = [Math.floor(within), within % 1];
  return (1 - t) * valueAt(i) + t * valueAt(Math.ceil(within));
}

/** For each block, the pressure at the middle of each cell. It has no bound at the leading edge, and is 0 at a free end. */
export function cellPressures({ prepared, planform, lattice }: Wing, pressures: Float64Array): Float64Array[] {
  const { mesh } = prepared.discretization;
  const { chordwise, spanwise, span, setback, wall } = lattice;
  return mesh.blocks.map((block, b) =>
    Float64Array.from({ length: cellCount(block) }, (_, cell) => {
      const places = Array.from(cellNodes(mesh, b, cell), (node) => positionOf(mesh, node));
      const arm = subtract(scale(places.reduce(add), 1 / places.length), planform.origin);
      const y = dot(arm, planform.outboard);
      const share = (dot(arm, planform.downstream) - (setback * y) / span) / chordAt(lattice, y);
      const strips = (y / span) * spanwise;
      const fade = Math.sqrt(Math.min(1, 2 * (spanwise - strips), wall ? 1 : 2 * strips));
      const factor = between(strips - 0.5, spanwise, (strip) =>
        between(
          share * chordwise - 0.25,
          chordwise,
          (i) => pressures[strip * chordwise + i] / chordwiseShape((i + 0.25) / chordwise) / (i === 0 ? FIRST_BOX : 1),
        ),
      );
      return fade * factor * chordwiseShape(share);
    }),
  );
}
