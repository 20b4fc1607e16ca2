import { findingOf } from "../../model/finding.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { centreOf } from "./arrays.ts";
import { lineSpecimen } from "./line.ts";
import { modesOf } from "./modes.ts";
import { planeSpecimen } from "./plane.ts";
import type { Geometry, LabReport, LabSetting } from "./report.ts";
import { solidSpecimen } from "./solid.ts";
import type { Specimen } from "./specimen.ts";
import { type Subject, subjectOf } from "./subject.ts";
import { surfaceSpecimen } from "./surface.ts";

function geometryOf(specimen: Specimen): Geometry {
  const { lattice, nodes, naturalNodes, corners, straight, points, shapes, slices, map, isSurface, tying } = specimen;
  const samples = lattice.natural.map(map);
  const mapped = points.map((point) => ({ ...point, ...map(point.natural) }));
  const all = [...samples, ...mapped].map(({ detJ }) => detJ);
  return {
    ...lattice,
    nodes,
    naturalNodes,
    corners,
    straight,
    places: samples.map(({ at }) => at),
    detJ: lattice.facets.map((facet) => map(centreOf(facet.map((k) => lattice.natural[k]))).detJ),
    detJRange: [Math.min(...all), Math.max(...all)],
    points: mapped,
    shapes: shapes.map(({ at, ...shape }) => ({ ...shape, values: lattice.natural.map(at) })),
    isSurface,
    tying: tying && { ...tying, at: tying.natural.map((xi) => map(xi).at) },
    slices: slices?.map((slice) => {
      const places = slice.natural.map(([r, s]): Vec => [r, s, slice.zeta]);
      return { ...slice, values: shapes.map(({ at }) => places.map(at)) };
    }),
  };
}

/** Everything that the lab shows of the element that the settings ask for. */
export function examine(setting: LabSetting, found?: Subject): LabReport {
  const [subject, choices] = subjectOf(setting, found);
  const specimen =
    "member" in subject
      ? lineSpecimen(subject)
      : (subject.section.surface ? surfaceSpecimen : subject.physics === "solid" ? solidSpecimen : planeSpecimen)(
          subject,
        );
  const geometry = geometryOf(specimen);
  try {
    const stiffness = specimen.stiffness();
    const { strainNames, atPoints, matrices, loads, condensation } = stiffness;
    const modes = modesOf(specimen, stiffness);
    return { choices, geometry, mechanics: { strainNames, atPoints, matrices, loads, condensation, modes } };
  } catch (error) {
    return { choices, geometry, fault: findingOf(error).message };
  }
}
