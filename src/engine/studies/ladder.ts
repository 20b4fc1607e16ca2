import { typeOf } from "../../model/analyses/analyses.ts";
import { familyOf } from "../../model/analyses/scalar.ts";
import { FIELDS, type FieldName } from "../../model/fields.ts";
import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { isExplicit, type Problem } from "../../model/resolve/resolve.ts";
import { quote, suggest } from "../../model/spelling.ts";
import type { Density } from "../analysis/meshing/meshing.ts";
import type { Solution } from "../analysis/solution.ts";
import { concentratedNodes } from "../checks/singularities/concentrated.ts";
import { elementCount, nodeCount } from "../mesh/mesh.ts";
import { denoise } from "../results/noise.ts";
import type { Level } from "./convergence.ts";

/** A probe, or the value of greatest magnitude that a field has anywhere. */
export type Subject = { probe: string } | { peak: FieldName };

export interface Rung {
  level: Level;
  nodes: number;
  cells: number;
}

function measure(solution: Solution, subject: Subject, field: FieldName): Pick<Level, "value" | "at"> {
  const { min, max } = ("peak" in subject && solution.extremes(field)) || {};
  const peak = max && min && (max.value >= -min.value ? max : min);
  const value = "probe" in subject ? solution.probes[subject.probe] : peak?.value;
  if (typeof value === "number") return { value: denoise(value, solution.floor(field)), ...(peak && { at: peak.at }) };
  throw new ModelError("Nothing there has that field, so there is no value to study.");
}

function fieldOf({ probes }: Problem, subject: Subject): FieldName {
  if ("peak" in subject) return subject.peak;
  const probe = probes.find(({ name }) => name === subject.probe);
  if (probe) return probe.field;
  const names = probes.map(({ name }) => name);
  throw new ModelError(`There is no probe ${quote(subject.probe)}.${suggest(subject.probe, names)}`);
}

/** The meshes of a study, each with so many times as many cells each way as the model's own, which is read first. */
export class MeshLadder {
  readonly field: FieldName;
  /** About how many times as many nodes each mesh has as the one before. */
  readonly growth: number;
  readonly mostNodes: number;
  /** The size below which the result is rounding. */
  floor = 0;
  /** The result is a displacement, and no force is concentrated, so it has a limit however slowly it nears it. */
  isBounded = false;
  private own?: { cells: number; layers?: number };

  constructor(
    private readonly problem: Problem,
    private readonly subject: Subject,
  ) {
    if (typeOf(problem.model) !== "static" && !familyOf(problem.model))
      throw new ModelError(
        "A study follows a result of linear statics or of a scalar field, and this model is set to another analysis.",
      );
    if (isExplicit(problem.model))
      throw new ModelError("A study meshes the drawing again, and this model is a fixed list of elements.");
    this.field = fieldOf(problem, subject);
    if (FIELDS[this.field].group === "Mesh")
      throw new ModelError(`${FIELDS[this.field].label} belongs to the mesh, so it has no limit to find.`);
    // Halving the size of a small solid multiplies its nodes by less than 8, since many are on its skin.
    this.growth = problem.physics === "solid" ? 6.5 : 4;
    this.mostNodes = problem.dimension === 3 ? LIMITS.refinedSolidNodes : LIMITS.studyNodes;
  }

  densityAt(factor: number): Density {
    const layers = this.own?.layers;
    return {
      // Either of the two alone divides a shell.
      coarsening: this.problem.physics === "shell" ? 1 : 1 / factor,
      gridFactor: factor,
      layers: layers && Math.round(layers * factor),
    };
  }

  read(solution: Solution): Rung {
    // Where forces are concentrated is the model's doing, so the first mesh tells for all.
    if (!this.own)
      this.isBounded = FIELDS[this.field].group === "Displacement" && concentratedNodes(solution).length === 0;
    const { subject, field } = this;
    const known = solution.scalar?.trueErrors;
    const trueErrors = known && { l2: known.l2 / (known.l2Norm || 1), energy: known.energy / (known.energyNorm || 1) };
    const { errorEstimate, unknownCount: dofs, mesh } = solution;
    this.own ??= { cells: elementCount(mesh), layers: mesh.swept && mesh.swept.stations.length - 1 };
    this.floor = Math.max(this.floor, solution.floor(field));
    return {
      level: { dofs, ...measure(solution, subject, field), errorEstimate, ...(trueErrors && { trueErrors }) },
      nodes: nodeCount(mesh),
      cells: elementCount(mesh),
    };
  }

  /** Every grid must halve, and so must the layers: if they stayed as they are, they would hide their error. */
  divides(factor: number): boolean {
    const layers = this.own?.layers;
    return (
      this.problem.regions.every(({ grid = [] }) => grid.every((cells) => Number.isInteger(cells * factor))) &&
      (layers === undefined || Math.abs(Math.round(layers * factor) / (layers * factor) - 1) < 0.25)
    );
  }

  /** Whether a mesh really is a step coarser than the next. */
  isBelow({ level, cells }: Rung, factor: number, next: Level): boolean {
    const isEven = Math.abs(cells / ((this.own?.cells ?? cells) * factor ** 2) - 1) <= 0.15;
    return level.dofs <= next.dofs / 2.5 && (this.problem.physics !== "shell" || isEven);
  }
}
