// Supports, and the axis, as equations in one wave's amplitudes.
import { TRANSLATIONS } from "../../../model/dofs.ts";
import type { Distribution } from "../../../model/expression/compile.ts";
import { fault } from "../../../model/expression/scope.ts";
import { type Vec, zOf } from "../../../model/geometry/vector.ts";
import type { Support } from "../../../model/resolve/supports.ts";
import type { SupportEntry } from "../../../model/schema.ts";
import type { Equation, Term } from "../../analysis/equations.ts";
import { normalsOf } from "../../analysis/normals.ts";
import { positionOf, selectNodes } from "../../analysis/selection.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { drawnTargets, type RingSection, usesAngle } from "./section.ts";
import { amplitudeOf, type Circle, seriesOf, spectrumOf } from "./series.ts";
import type { Source } from "./sources.ts";
import { isTorsion, type Wave } from "./waves.ts";

/** Round the circle through a node, the displacement along a direction in cylindrical axes is a part of the series. */
interface HeldCircle extends Circle {
  node: number;
  direction: Vec;
  part: number;
}

export interface HeldSource extends Source {
  circles: HeldCircle[];
  /** The nodes that it holds. */
  nodes: number[];
}

const isZero = (part: number): boolean => Math.abs(part) < 1e-12;
const ALL_ROUND = "A Fourier series needs supports that are the same all round";

function heldOf(section: RingSection, support: Support, entry: SupportEntry): HeldSource {
  const { item, cylindrical, restraints } = support;
  const { mesh, flat } = section;
  if (entry.level !== undefined)
    throw fault(item, `it is at one "level". ${ALL_ROUND}: remove its level, or solve for linear statics.`);
  const on = drawnTargets(support.on, false);
  const nodes = [...selectNodes(mesh, on, item)];
  const varies = usesAngle([entry.ux, entry.uy, entry.uz, entry.un], cylindrical);
  const circle = (node: number, values: Distribution[]): Circle & { node: number } => {
    const [radius, y] = positionOf(mesh, node);
    const signal = section.signalOf(values, radius, y);
    return { node, weight: 1, signal, series: seriesOf(signal, values.length, varies) };
  };
  // ux and uz together hold every way across the axis, and so are a radial and a tangential hold.
  const [x, z] = [0, 2].map((k) => restraints.find(({ direction }) => !cylindrical && direction[k] === 1));
  const across = (x && z ? nodes : []).flatMap((node): HeldCircle[] => {
    const own = circle(node, x && z ? [x.value, () => 0, z.value] : []);
    return [
      { ...own, direction: [1, 0, 0], part: 0 },
      { ...own, direction: [0, 0, 1], part: 2 },
    ];
  });
  const others = restraints
    .filter((restraint) => !(x && z) || (restraint !== x && restraint !== z))
    .flatMap(({ direction, value }): HeldCircle[] => {
      if (direction === "turn") {
        if (restraints.some((each) => each.direction !== "turn") && !entry.rx && !entry.ry && !entry.rz) return [];
        throw fault(item, "a solid has no rotations to hold or to turn.");
      }
      if (direction === "normal")
        return normalsOf({ ...support, on }, mesh, flat).map((normal) => {
          const own = circle(normal.node, [value]);
          if (normal.inside && own.series.terms.some(Boolean))
            throw fault(item, 'a face within the solid has no outward side. Give "un" a "direction".');
          return { ...own, direction: normal.direction, part: 0 };
        });
      if (!cylindrical && !(isZero(direction[0]) && isZero(zOf(direction))))
        throw fault(
          item,
          `it holds only one way across the axis. ${ALL_ROUND}: hold both ux and uz, or use cylindrical axes.`,
        );
      if (!isZero(zOf(direction)) && !(isZero(direction[0]) && isZero(direction[1])))
        throw fault(
          item,
          "its direction winds round the axis. A Fourier series holds in the section, or square to it.",
        );
      return nodes.map((node) => ({ ...circle(node, [value]), direction, part: 0 }));
    });
  const circles = [...across, ...others];
  return { item, nodes, circles, ...spectrumOf(circles), growth: 1, quantity: "length" };
}

export const heldSourcesOf = (section: RingSection): HeldSource[] =>
  section.problem.supports.map((support, i) => heldOf(section, support, section.problem.model.supports[i]));

/**
 * A place on the axis has one displacement, whatever the angle: along the axis in harmonic 0, across it in harmonic 1,
 * where W = -U, and none in any other. Each row is the factors on U, V and W of a sum that must be 0.
 */
function onAxis(n: number): number[][] {
  const [U, V, W] = [0, 1, 2].map((k) => [0, 1, 2].map((m) => Number(m === k)));
  return n === 0 ? [U, W] : n === 1 ? [V, [1, 0, 1]] : [U, V, W];
}

const termsOf = (node: number, factors: readonly number[]): Term[] =>
  factors.flatMap((factor, k): Term[] => (isZero(factor) ? [] : [[node, TRANSLATIONS[k], factor]]));

export function equationsFor(section: RingSection, supports: HeldSource[], wave: Wave): Equation[] {
  const item = { label: "The axis" };
  // Harmonic 0 is two problems: torsion has only W, and the other has none.
  const absent = wave.n > 0 ? [] : isTorsion(wave) ? [[1], [0, 1]] : [[0, 0, 1]];
  const axis = onAxis(wave.n);
  const own = Array.from({ length: nodeCount(section.mesh) }, (_, node) =>
    [...absent, ...(section.isOnAxis(node) ? axis : [])].map((row) => ({ terms: termsOf(node, row), value: 0, item })),
  );
  const held = supports.flatMap((source, support) =>
    source.circles.flatMap(({ node, direction, series, part }): Equation[] => {
      const odd = !isZero(zOf(direction));
      if (wave.n === 0 && odd !== isTorsion(wave)) return [];
      const value = amplitudeOf(series, part, wave, odd);
      const hold = { node, direction, value, item: source.item, support };
      return [{ terms: termsOf(node, direction), value, item: source.item, hold }];
    }),
  );
  return [...own.flat(), ...held];
}
