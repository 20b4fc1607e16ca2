// A deck gives fibres a direction in space, and a model an angle in each cell's own axes.
import { crossInSpace, dot, norm, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { isOrthotropic } from "../../../model/resolve/materials.ts";
import type { Deck, DeckMaterial, DeckPly, Orientation } from "../deck.ts";
import { materialEntry } from "../keywords/materials.ts";
import { faultAt } from "../lines.ts";

/** The sine of 0.1°. A direction that is nearer than this to the normal has none within the surface. */
const STEEP = 1.745e-3;

export interface Layup {
  material: DeckMaterial;
  ply: DeckPly;
}

/** Abaqus projects the axis that follows the one of the second line, and CalculiX always the first. */
function fibresOf({ axes, about, line }: Orientation, deck: Deck): Vec {
  if (about === 2 || (about === undefined && !deck.isForAbaqus)) return axes[0];
  if (deck.isForAbaqus) return axes[((about ?? 0) + 1) % 3];
  throw faultAt(line, "programs differ on a shell's *ORIENTATION that turns about axis 1 or 2. Turn it about axis 3.");
}

/** In degrees from a cell's own x, above -90 and up to 90. */
export function anglesIn(number: number, layups: Layup[], deck: Deck): number[] {
  const { nodes = [] } = deck.elements.get(number) ?? {};
  const [a, b, c, d = a] = nodes.slice(0, 4).map((node): Vec => deck.nodes.get(node) ?? [0, 0, 0]);
  const normal = unit(crossInSpace(subtract(c, a), subtract(d, b)));
  const within = (way: Vec): Vec => subtract(way, scale(normal, dot(way, normal)));
  const x = unit(norm(within([1, 0, 0])) > STEEP ? within([1, 0, 0]) : within([0, 0, 1]));
  return layups.map(({ material, ply: { orientation, angle } }) => {
    // A cell with no area has no axes, and is refused when it is solved.
    if (!(norm(normal) > 0) || !isOrthotropic(materialEntry(material))) return 0;
    const way = orientation ? within(fibresOf(orientation, deck)) : x;
    if (orientation && norm(way) <= STEEP)
      throw faultAt(orientation.line, `this *ORIENTATION points along the normal of element ${number}.`);
    const degrees = angle + (180 / Math.PI) * Math.atan2(dot(way, crossInSpace(normal, x)), dot(way, x));
    const rounded = Number((degrees % 180).toFixed(4));
    return Number((rounded - 180 * Math.ceil(rounded / 180 - 0.5)).toFixed(4)) + 0;
  });
}
