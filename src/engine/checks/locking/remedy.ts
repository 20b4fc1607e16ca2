// Which element frees a model depends on its cells' shapes and its loads, so a cure is tried before it is offered.
import { CATALOGUE, type ElementName } from "../../../model/catalogue/catalogue.ts";
import { withFinerMesh, withMemberElements, withPlainElement } from "../../../model/edits/cures.ts";
import { withMidsideNodes } from "../../../model/edits/midside-nodes.ts";
import { attempt } from "../../../model/finding.ts";
import type { Member } from "../../../model/resolve/members.ts";
import { resolve } from "../../../model/resolve/resolve.ts";
import type { Model } from "../../../model/schema.ts";
import type { Solution } from "../../analysis/solution.ts";
import { StaticAnalysis } from "../../analysis/static.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { qualityOf } from "../../results/reader.ts";
import { type Cure, offer } from "../diagnosis.ts";
import { checkHourglass } from "../hourglass.ts";
import { compare, LOCKED } from "./compare.ts";
import { isEased } from "./eased-element.ts";
import { QUADRATIC } from "./raised-mesh.ts";
import { withMidEdgeNodes } from "./raised-model.ts";
import { mayLock, selectiveOf, solveTwin } from "./twin.ts";

/** On a mesh of more nodes a trial takes too long, and the first choice is seldom wrong. */
const TRIAL_NODES = { 2: 600, 3: 250 };

type Choice = [words: string, edit: () => Model];

/** Neither too stiff nor, as a mean dilatation is in one layer of cells, too soft. */
function isSound(model: Model): boolean {
  const solution = attempt(() => new StaticAnalysis().solve(resolve(model)));
  if (solution?.mesh.dimension === 3 && checkHourglass(solution).findings.length > 0) return false;
  const twin = solution && mayLock(solution) ? solveTwin(solution) : undefined;
  if (!solution || !twin) return Boolean(solution);
  const { ratio } = compare(solution, twin);
  return ratio <= LOCKED && ratio >= 1 / LOCKED;
}

function firstThatWorks({ mesh }: Solution, choices: Choice[]): Cure {
  for (const choice of choices) {
    const cure = offer(...choice);
    if (cure.cured && (nodeCount(mesh) > TRIAL_NODES[mesh.dimension] || isSound(cure.cured))) return cure;
  }
  return {};
}

/** The cheapest first. For an explicit mesh, those with the same nodes. */
function elementsFor({ mesh, problem }: Solution, block: number, volumetric: boolean): ElementName[] {
  const { element } = problem.sections[block];
  const { shape, order, interpolation } = CATALOGUE[element];
  const isQ4 = interpolation === "quadrilateral4";
  const keepsVolume = volumetric || (problem.physics !== "plane-stress" && problem.sections[block].material.nu > 0.4);
  if (mesh.nodeNumbers) {
    if (isQ4) return volumetric ? ["Q4-bbar", "QM6"] : ["QM6"];
    return interpolation === "quadrilateral8" ? ["Q8-reduced"] : volumetric && element === "Q9" ? ["Q9-bbar"] : [];
  }
  // QM6 bends well only where the cells are about rectangles, and keeps its volume well only in the plane.
  const suitsQM6 =
    isQ4 && !(keepsVolume && problem.physics === "axisymmetric") && qualityOf(mesh)[block].every((each) => each > 0.95);
  const higher: ElementName[] = keepsVolume ? ["Q9-bbar"] : shape === "triangle" ? ["T6", "T10"] : ["Q9", "Q16"];
  return [
    ...(suitsQM6 ? (["QM6"] as const) : []),
    ...(isQ4 && volumetric && nodeCount(mesh) <= TRIAL_NODES[2] ? (["Q4-bbar"] as const) : []),
    ...higher.filter((each) => keepsVolume || CATALOGUE[each].order > order || each === higher[1]),
  ];
}

function solidsFor({ mesh, problem }: Solution, block: number, volumetric: boolean): ElementName[] {
  const section = problem.sections[block];
  const { shape, interpolation } = CATALOGUE[section.element];
  const isHex8 = interpolation === "hexahedron8";
  const keepsVolume = volumetric || isEased(section);
  // Incompatible modes bend well only where the cells are about boxes.
  const suitsModes =
    isHex8 && (nodeCount(mesh) <= TRIAL_NODES[3] || qualityOf(mesh)[block].every((each) => each > 0.95));
  const modes: ElementName[] = suitsModes ? ["Hex8-incompatible"] : [];
  if (mesh.nodeNumbers)
    return isHex8
      ? [...modes, volumetric ? "Hex8-bbar" : "Hex8-incompatible"]
      : shape === "hexahedron"
        ? ["Hex20-reduced"]
        : [];
  return [...modes, keepsVolume || section.element === "Hex20" ? "Hex20-reduced" : QUADRATIC[shape]];
}

/** For the regions `on`, of which `block` is the worst. */
export function cureOfCells(solution: Solution, block: number, on: string[], volumetric: boolean): Cure {
  const { model, sections, meshSize } = solution.problem;
  const isSolid = solution.mesh.dimension === 3;
  const elements = [...new Set((isSolid ? solidsFor : elementsFor)(solution, block, volumetric))];
  const [own, best] = [sections[block].element, elements[elements.length - 1]];
  const swaps = elements
    .filter((element) => element !== own)
    .map((element): Choice => [`Use ${element}`, () => withPlainElement(model, on, element)]);
  const finer = (solution.mesh.nodeNumbers ? [] : isSolid ? [2] : [2, 4]).map(
    (times): Choice => [
      `Use ${best === own ? "" : `${best} on `}a mesh ${times} times as fine`,
      () => withFinerMesh(withPlainElement(model, on, best), meshSize, times),
    ],
  );
  const raised: Choice[] = solution.mesh.nodeNumbers
    ? [
        isSolid
          ? [
              "Add a node to the middle of every edge",
              () => withMidEdgeNodes(solution, volumetric ? "Hex20-reduced" : "Hex20"),
            ]
          : ["Add a node to the middle of every side", () => withMidsideNodes(model, volumetric ? "Q8-reduced" : "Q8")],
      ]
    : [];
  return firstThatWorks(solution, [...swaps, ...finer, ...raised]);
}

export function cureOfBeams(solution: Solution, beams: Member[]): Cure {
  const { model, meshSize } = solution.problem;
  const selective = (): Model =>
    withMemberElements(model, new Map(beams.map(({ name, element }) => [name, selectiveOf(element)])));
  const quadratic = (): Model =>
    withMemberElements(model, new Map(beams.map(({ name }) => [name, "timoshenko3-selective"])));
  const choices: Choice[] = [
    ["Use three-node beams, with selective shear", quadratic],
    ["Use more beams, of three nodes and with selective shear", () => withFinerMesh(quadratic(), meshSize, 4)],
  ];
  const isSelective = beams.every(({ element, quadrature }) => selectiveOf(element) === element && !quadrature);
  return firstThatWorks(solution, isSelective ? choices : [["Integrate the shear selectively", selective], ...choices]);
}
