// A twin in three dimensions is costly: only a small mesh gets more nodes, and a large one is screened before it gets any.
import { CATALOGUE } from "../../../model/catalogue/catalogue.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { cellNodes } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import type { Element } from "../../elements/element.ts";
import { cellCount, type Mesh, nodeCount } from "../../mesh/mesh.ts";
import { someOf } from "../places.ts";
import { concentratedNodes } from "../singularities/concentrated.ts";
import { bulkOverShear, EasedElement, isEased } from "./eased-element.ts";
import { followers, QUADRATIC, raisedMesh } from "./raised-mesh.ts";

/** A quadratic twin of up to the first of these many nodes is always solved, and one of up to the second on suspicion. */
const [CHEAP, AFFORDABLE] = [1200, 6000];
/** About how many edges each cell adds to a mesh. */
const EDGES: Record<string, number> = { tetrahedron: 1.4, wedge: 2.5, hexahedron: 3.6 };
/** Locking that costs a tenth of the stiffness makes an error of 30 % in the energy norm. */
const SUSPICIOUS = 0.15;
/** The screen takes this many cells of a block, and passes a model that wastes over this share of its energy. */
const [SAMPLES, WASTEFUL] = [200, 0.04];

/** Infinity for a mesh that is quadratic already. */
const raisedNodes = (mesh: Mesh): number =>
  mesh.blocks.reduce(
    (sum, block) =>
      sum + (block.interpolation.order === 1 ? EDGES[block.interpolation.cell.name] * cellCount(block) : Infinity),
    nodeCount(mesh),
  );

/** The element with the same nodes that locks least, if that is another or is eased. Tet4 and Wedge6 have none. */
function unlocked(section: Section): Section | undefined {
  const { shape, order } = CATALOGUE[section.element];
  if (order === 1 && shape !== "hexahedron") return undefined;
  const brick = order === 1 ? "Hex8-incompatible" : isEased(section) ? "Hex20" : "Hex20-reduced";
  const element = shape === "hexahedron" ? brick : section.element;
  return element !== section.element || isEased(section) ? { ...section, element, quadrature: undefined } : undefined;
}

function energyOf(element: Element, u: Float64Array): number {
  const K = element.stiffness();
  let energy = 0;
  for (let i = 0; i < u.length; i++) for (let j = 0; j < u.length; j++) energy += u[i] * K[i * u.length + j] * u[j];
  return energy / 2;
}

/**
 * How much less energy the unlocked elements would hold in the very same shape, from a sample of the cells. Where the
 * volume locks, little energy goes with much false pressure, so there it is weighed as if it met the shear modulus.
 */
function wasteOf({ mesh, problem, discretization, displacements }: Solution): number {
  return problem.sections.reduce((sum, section, block) => {
    const better = unlocked(section);
    if (!better) return sum;
    const twin = new EasedElement(better, problem.physics);
    const count = cellCount(mesh.blocks[block]);
    const cells = someOf([...Array(count).keys()], SAMPLES);
    const wastes = cells.map((cell) => {
      const u = Float64Array.from(discretization.cellDofs(block, cell), (dof) => displacements[dof]);
      const own = discretization.elementAt(block, cell);
      twin.X.set(own.X);
      return twin.move() > 0 ? Math.max(0, energyOf(own, u) - energyOf(twin, u)) : 0;
    });
    return sum + ((wastes.reduce((a, b) => a + b) * count) / cells.length) * Math.max(1, bulkOverShear(section) / 10);
  }, 0);
}

/** Too large for more nodes, and with no better element for those that it has. */
const isBeyondTwins = ({ mesh, problem }: Solution): boolean =>
  raisedNodes(mesh) > AFFORDABLE &&
  problem.sections.some((section) => CATALOGUE[section.element].order === 1 && !unlocked(section));

const screened = new WeakMap<Solution, boolean>();

export function solidMayLock(solution: Solution): boolean {
  const { mesh, problem, errorEstimate, energy } = solution;
  if (mesh.blocks.length === 0) return false;
  const nodes = raisedNodes(mesh);
  const isSuspect = errorEstimate > SUSPICIOUS || problem.sections.some(isEased);
  if (nodes <= CHEAP || (isSuspect && (nodes <= AFFORDABLE || isBeyondTwins(solution)))) return true;
  const isWasteful = screened.get(solution) ?? wasteOf(solution) > WASTEFUL * energy;
  screened.set(solution, isWasteful);
  return isWasteful;
}

/** The twin's cells and sections; none where they would be the model's own. */
export function solidTwinOf(solution: Solution): { cells: Mesh; sections: Section[] } | undefined {
  const { mesh, problem } = solution;
  if (raisedNodes(mesh) > AFFORDABLE) {
    const sections = problem.sections.map((section) => unlocked(section) ?? section);
    return problem.sections.some(unlocked) ? { cells: mesh, sections } : undefined;
  }
  const raised = raisedMesh(mesh);
  return {
    cells: { ...raised, ties: [...(mesh.ties ?? []), ...followers(solution, raised.addedBetween)] },
    sections: problem.sections.map((section) => ({
      ...section,
      element: QUADRATIC[CATALOGUE[section.element].shape],
      quadrature: undefined,
    })),
  };
}

/**
 * How many times too stiff a large mesh of Tet4 or Wedge6 is, by the error estimate alone: the energy of the error is
 * what the model lacks. The estimate falls short where locking is severe.
 */
export function estimatedLocking(solution: Solution): { ratio: number; block: number; cell: number } | undefined {
  if (!isBeyondTwins(solution)) return undefined;
  const { mesh, problem, recovery, discretization, energy } = solution;
  const pointed = new Set(concentratedNodes(solution).map(({ node }) => node));
  const near = new Set<number>();
  discretization.forEachCell((block, cell) => {
    const nodes = cellNodes(mesh, block, cell);
    if (nodes.some((node) => pointed.has(node))) for (const node of nodes) near.add(node);
  });
  const isStiff = problem.sections.map((section) => CATALOGUE[section.element].order === 1 && !unlocked(section));
  let [error, worst] = [0, { error: -1, block: 0, cell: 0 }];
  discretization.forEachCell((block, cell) => {
    if (!isStiff[block] || cellNodes(mesh, block, cell).some((node) => near.has(node))) return;
    const own = recovery.estimate.cellEnergies[block][cell];
    error += own;
    if (own > worst.error) worst = { error: own, block, cell };
  });
  return { ratio: 1 + (error / energy || 0), block: worst.block, cell: worst.cell };
}
