// The places in space at which symbols stand.
import type { SolidPicture } from "../../../../../workers/protocol.ts";
import { diagonal } from "../../../../model/geometry/box.ts";
import { add, distance, lerp, subtract, unit, type Vec } from "../../../../model/geometry/vector.ts";
import { placeKey } from "../../../../model/resolve/place-key.ts";
import type { Model, Target, Value } from "../../../../model/schema.ts";
import { bodyBox, useOrbit } from "../../../state/orbit.ts";
import { framework } from "../wires.ts";

export interface Site {
  at: Vec;
  /** Out of the material; at a joint, away from its members. A member has none. */
  normal: Vec;
  /** On an edge of a plate or a shell: the way to its top. On its border `normal` lies in the surface. */
  top?: Vec;
  /** None on a frame, whose symbols stay with it as it was drawn. */
  displacement?: Vec;
  /** It is one of many over a face or along a line. */
  spread: boolean;
  /** Where a joint's ground is. */
  down?: Vec;
}

const MOST_SITES = 120;

function frameSites(model: Model, on: Target[]): Site[] {
  const { wires, joints } = framework(model);
  const names = new Set(on.flatMap((name) => model.sets?.[name]?.nodes ?? name).map(String));
  const down: Vec = useOrbit.getState().upright === "y" ? [0, -1, 0] : [0, 0, -1];
  const points = [...names].slice(0, MOST_SITES).flatMap((name): Site[] => {
    const at = joints.get(name);
    if (!at) return [];
    const arms = wires.flatMap(({ places }) =>
      places[0] === at ? [places[1]] : places.at(-1) === at ? [places[0]] : [],
    );
    return [
      {
        at,
        down,
        spread: false,
        normal: unit(arms.reduce((sum, end) => add(sum, unit(subtract(at, end))), [0, 0, 0])),
      },
    ];
  });
  const spacing = diagonal(bodyBox(model)) / 20;
  const along = wires
    .filter(({ ref, member = "" }) => names.has(ref.key) || names.has(member))
    .flatMap(({ places }) => {
      const count = places.length > 2 ? 8 : Math.max(1, Math.round(distance(places[0], places[1]) / spacing));
      return Array.from({ length: count }, (_, i): Site => {
        const share = ((i + 0.5) / count) * (places.length - 1);
        return {
          at: lerp(places[Math.floor(share)], places[Math.floor(share) + 1], share % 1),
          normal: [0, 0, 0],
          spread: true,
        };
      });
    });
  return [...points, ...along.filter((_, i) => i % Math.ceil(along.length / MOST_SITES) === 0)];
}

export interface Where {
  on?: Target[];
  level?: Value;
}

/** `middle` is where a resultant goes, and `rim` runs round the faces. */
export function sitesOf(
  where: Where,
  model: Model,
  solid: SolidPicture | undefined,
): { sites: Site[]; middle: Site[]; rim: Site[] } {
  const stand = solid?.stands.get(placeKey(where));
  if (!stand?.sites.length) return { sites: frameSites(model, where.on ?? []), middle: [], rim: [] };
  const [sites, middle, rim] = [stand.sites, stand.middle ? [stand.middle] : [], stand.rim].map((list) =>
    list.map((site) => ({ ...site, spread: stand.spread })),
  );
  return { sites, middle, rim };
}
