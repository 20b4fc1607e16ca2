// Beams whose elements are too long for a mode. The mode itself cannot show that: the bending is missing from it.

import { quote } from "../../../model/spelling.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { Line } from "../../analysis/links.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";

/** The radians of a wave that one cubic can follow, to about 5 % in a frequency and 10 % in a buckling factor. */
const MOST_PHASE = 2.8;

const leastRigidity = ({ element }: Line): number =>
  Math.min(...element.planes.map((_, plane) => element.rigidity("curvature", 0.5, plane)));

function checkWaves(lines: Line[], waveNumberOf: (line: Line, index: number) => number, what: string): Diagnosis[] {
  const coarse = lines.find((line, index) => {
    const { entry, length } = line.element;
    return entry.theory !== "bar" && (waveNumberOf(line, index) * length) / (entry.nodes - 1) > MOST_PHASE;
  });
  if (!coarse) return [];
  const message = `The elements of the beam ${quote(coarse.cell.curve)} are too long to follow its bending at this ${what}, so the ${what} may be far out, or a lower mode missing. Give it more divisions.`;
  return [{ code: "not-converged", severity: "warning", message, on: [coarse.cell.curve] }];
}

/** A beam vibrates in waves with k⁴ = ω² ρA / EI. */
export const checkVibrationWaves = ({ lines }: Discretization, frequency: number): Diagnosis[] =>
  checkWaves(
    lines,
    (line) => {
      const { member, place } = line.element;
      const perLength = (member.material.density ?? 0) * place.sectionAt(0.5).area;
      return (((2 * Math.PI * frequency) ** 2 * perLength) / leastRigidity(line)) ** 0.25;
    },
    "frequency",
  );

/** A strut buckles in waves with k² = P / EI. */
export const checkBucklingWaves = ({ members: { lines } }: Solution, factor: number): Diagnosis[] =>
  checkWaves(
    lines.map(({ line }) => line),
    (line, index) => Math.sqrt(Math.max(0, -factor * lines[index].resultantsAt(0.5)[0]) / leastRigidity(line)),
    "factor",
  );
