import { ModelError } from "../../../model/finding.ts";
import { pointAt } from "../../../model/geometry/curve.ts";
import { distance } from "../../../model/geometry/vector.ts";
import type { Division } from "../division.ts";
import { type Border, fillingOf, type Outline } from "../outline.ts";

/**
 * Quadrilaterals fill a region only if it has an even number of sides round it. Borders get even numbers, so only a
 * grid can spoil that. Returns the borders that must be odd to make up for it: a chain from each odd region, through
 * other regions of quadrilaterals if need be, to empty space or triangles.
 */
export function oddBorders(outline: Outline, gridDivisions: Map<Border, Division>): Set<Border> {
  const isQuadrilateral = (region: number): boolean => fillingOf(outline, region) === "quadrilateral";
  const bordersOf = outline.regions.map((): Border[] => []);
  for (const border of outline.freeBorders) {
    for (const region of border.regions.filter(isQuadrilateral)) bordersOf[region].push(border);
  }
  const odd = new Set<Border>();
  for (const [border, { parameters }] of gridDivisions) {
    if (((parameters.length - 1) / border.order) % 2 === 1) odd.add(border);
  }
  const beyond = ({ regions }: Border, region: number): number => regions[regions[0] === region ? 1 : 0];

  bordersOf.forEach((own, start) => {
    const culprits = own.filter((border) => odd.has(border));
    if (culprits.length % 2 === 0) return;
    const middle = pointAt(culprits[0].curve, 0.5);
    // The odd row runs straightest to the border that faces the grid: one as long, and far from it.
    const merit = ({ curve, length }: Border): number =>
      distance(pointAt(curve, 0.5), middle) * Math.min(length / culprits[0].length, 1);
    const chains = new Map<number, Border[]>([[start, []]]);
    for (const [region, chain] of chains) {
      const open = bordersOf[region].filter(({ gridded }) => !gridded).sort((a, b) => merit(b) - merit(a));
      const exit = open.find((border) => !isQuadrilateral(beyond(border, region)));
      const isOdd = region !== start && bordersOf[region].filter((border) => odd.has(border)).length % 2 === 1;
      if (exit || isOdd) {
        for (const border of exit && !isOdd ? [...chain, exit] : chain) if (!odd.delete(border)) odd.add(border);
        return;
      }
      for (const border of open) {
        if (!chains.has(beyond(border, region))) chains.set(beyond(border, region), [...chain, border]);
      }
    }
    const enclosure = [...chains.keys()].flatMap((region) => bordersOf[region]);
    throw enclosedByGrids(outline, start, enclosure.find((border) => border.gridded && odd.has(border)) as Border);
  });
  return odd;
}

function enclosedByGrids({ regions }: Outline, region: number, border: Border): ModelError {
  const { name } = regions[region];
  const grid = regions[border.regions[border.free[0] ? 1 : 0]].name;
  return new ModelError(
    `The grids round region "${name}" give it an odd number of sides, which quadrilaterals cannot fill. ` +
      `Give the grid of region "${grid}" one more cell along curve "${border.name}", or choose triangles for "${name}".`,
    { on: [name, grid, border.name], at: pointAt(border.drawn, 0.5) },
  );
}
