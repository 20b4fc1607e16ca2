import { CellValues } from "../../elements/cell-values.ts";
import { productRule } from "../../elements/parts.ts";
import { addScaled, blend } from "../../elements/products.ts";
import { energyDensity } from "../../materials/elastic.ts";
import type { RawStresses } from "./patches.ts";
import { spectrumOf, tailOf } from "./spectrum.ts";

/** For each slot, the mean of its cells' stresses. */
export function meanStresses({ slots, cellStresses, components }: RawStresses): Float64Array {
  const means = new Float64Array(slots.count * components);
  for (const [block, own] of slots.byEntry.entries())
    for (const [entry, slot] of own.entries())
      addScaled(1 / slots.shares[slot], cellStresses[block], entry * components, means, slot * components, components);
  return means;
}

/** For a block of high order, a function that gives the mean density of the energy that a cell's series leaves out. */
export function tailsOf(
  { discretization, cellStresses, components }: RawStresses,
  block: number,
): (cell: number) => number {
  const { section, values } = discretization.elements[block];
  const { nodes, order } = values.interpolation;
  const { points } = new CellValues(values.interpolation, productRule(values.interpolation));
  const samples = points.map(() => new Float64Array(components));
  return (cell) => {
    for (const [q, { N }] of points.entries())
      blend(
        N,
        0,
        nodes.length,
        cellStresses[block],
        cell * nodes.length * components,
        components,
        1,
        samples[q],
        0,
        components,
      );
    return tailOf(
      spectrumOf(samples, 2, (term) => energyDensity(section.material, term, components)),
      order - 1,
    );
  };
}
