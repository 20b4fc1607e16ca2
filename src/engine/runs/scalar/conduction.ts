// A model's materials and conditions, as the terms of -div(k grad u) + q u = f.

import { familyOf } from "../../../model/analyses/scalar.ts";
import type { Role } from "../../../model/conditions.ts";
import { fault, type Item } from "../../../model/expression/scope.ts";
import { ModelError } from "../../../model/finding.ts";
import type { Vec } from "../../../model/geometry/vector.ts";
import { labelOf } from "../../../model/labels.ts";
import { COMMON_MATERIALS, commonMaterial } from "../../../model/materials.ts";
import { formatNumber, formatPoint } from "../../../model/numbers.ts";
import type { Condition } from "../../../model/resolve/conditions.ts";
import type { Material } from "../../../model/resolve/materials.ts";
import type { Model } from "../../../model/schema.ts";
import { positionOf, selectNodes } from "../../analysis/selection.ts";
import { DiagnosedError, type Diagnosis, offer } from "../../checks/diagnosis.ts";
import type { Job } from "../run.ts";
import { Domain, LINES, type Piece } from "./domain.ts";
import type { Coefficient, Equation } from "./equation.ts";
import { coverOf, forEachWithin, type Site, sitesOf } from "./sites.ts";
import { partsOf } from "./system.ts";

function atLeastZero(value: number, name: string, item: Item, at: Vec, strictly = false): number {
  if (value > 0 || (value === 0 && !strictly)) return value;
  const place = formatPoint(at[2] ? at : [at[0], at[1]]);
  throw fault(
    item,
    `${name} must be ${strictly ? "above 0" : "0 or more"}, but is ${formatNumber(value)} at ${place}.`,
  );
}

/** The cure takes what the material lacks from the common one of its name, or else from steel. */
function lacking(model: Model, name: string, key: string): DiagnosedError {
  const like = COMMON_MATERIALS[name]?.conductivity === undefined ? "steel" : name;
  const { conductivity, specificHeat, density } = commonMaterial(like, model.units);
  const own = Object.entries(model.materials[name]).filter(([, value]) => value !== undefined);
  const entry = { conductivity, specificHeat, density, ...Object.fromEntries(own) };
  return new DiagnosedError({
    code: "invalid-model",
    message: `${labelOf("materials", name)} needs "${key}" for this analysis.`,
    ...offer(`Use typical values for ${like}`, () => ({ ...model, materials: { ...model.materials, [name]: entry } })),
  });
}

export class Conduction {
  readonly domain: Domain;
  readonly isHeat: boolean;
  readonly equation: Equation;
  /** 1 at the nodes whose value is given, and at those that are in no piece. */
  readonly held: Uint8Array;
  private readonly parts: Int32Array;
  private readonly values: { condition: Condition; nodes: number[] }[];
  /** How many conditions give each node its value. */
  private readonly shares: Float64Array;
  private readonly sites = new Map<Condition, Site[]>();
  private steadyLoads?: Float64Array;

  constructor({ problem, statics, watch, density }: Job) {
    this.isHeat = familyOf(problem.model) === "heat";
    if (!this.isHeat && problem.members.length > 0 && problem.sections.length > 0)
      throw new ModelError("Poisson's equation is solved on members or on parts, and this model has both.");
    const domain = new Domain(problem, statics.meshOf(problem, watch, density), this.isHeat);
    this.domain = domain;
    this.parts = partsOf(domain);
    this.shares = new Float64Array(domain.size);
    this.values = this.having("value").map((condition) => {
      const nodes = selectNodes(domain.mesh, condition.on, condition.item);
      if (domain.lines.some((line) => line.nodes.slice(2).some((node) => !line.cell.nodes.includes(node)))) {
        const { curve, member } = condition.on;
        if (domain.lines.some(({ cell }) => curve.includes(cell.curve) || member.includes(cell.memberName)))
          throw fault(condition.item, "a value all along a member needs the order of the member's own element.");
      }
      for (const node of nodes) this.shares[node]++;
      return { condition, nodes: [...nodes] };
    });
    this.held = Uint8Array.from(this.parts, (part, node) => Number(part < 0 || this.shares[node] > 0));
    for (const condition of this.having("flux", "film", "power")) {
      const { h, role, item } = condition;
      const sites = sitesOf(domain, condition);
      const whole = role === "power" ? sites.reduce((sum, { weight }) => sum + weight, 0) : 1;
      for (const site of sites) site.weight *= h ? atLeastZero(h(...site.at), "h", item, site.at) : 1 / whole;
      this.sites.set(condition, sites);
    }
    this.equation = {
      k: this.isHeat ? this.property("conductivity") : this.diffusion(),
      q: this.reaction(),
      films: this.having("film").flatMap((condition) => this.sites.get(condition) ?? []),
    };
  }

  property(key: "conductivity" | "specificHeat" | "density"): Coefficient {
    const { sections, members } = this.domain.problem;
    const of = ({ material }: { material: Material }): number => {
      const value = material[key];
      if (value) return value;
      throw lacking(this.domain.problem.model, material.name, key);
    };
    const [ofBlocks, ofMembers] = [sections.map(of), members.map(of)];
    return ({ block, cell }) => (block === LINES ? ofMembers[this.domain.lines[cell].cell.member] : ofBlocks[block]);
  }

  /** Pieces of one name have a k with no jump between them. */
  mediumOf(piece: Piece): string {
    if (this.isHeat) return this.domain.problem.sections[piece.block].material.name;
    return String(this.having("diffusion").findLast((each) => coverOf(this.domain, each)(piece))?.index);
  }

  /** A steady field is known only up to a constant, in a part where nothing sets its level. */
  checkLevel(): void {
    const { domain, parts, equation, isHeat } = this;
    const set = new Set<number>();
    for (const { nodes } of this.values) for (const node of nodes) set.add(parts[node]);
    for (const { nodes, weight } of equation.films) if (weight > 0) set.add(parts[nodes[0]]);
    const { q } = equation;
    if (q)
      domain.forEach((piece, points) => {
        const part = parts[piece.nodes[0]];
        if (!set.has(part) && points().some((point) => q(piece, point) > 0)) set.add(part);
      });
    const node = parts.findIndex((part) => part >= 0 && !set.has(part));
    if (node < 0) return;
    const at = set.size > 0 ? positionOf(domain.mesh, node) : undefined;
    const where = at ? ` of the part at ${formatPoint(at)}` : "";
    const message = isHeat
      ? `Nothing sets the temperature${where} yet. Select an edge, a face or a point, and give it a temperature or convection.`
      : `Nothing sets the level of u${where} yet. Select an edge, a face or a point, and give it a value.`;
    throw new ModelError(message, { at }, "no-condition");
  }

  /** At the scope's time. Where conditions meet, a node takes their mean. */
  given(): Float64Array {
    const u = new Float64Array(this.domain.size);
    for (const { condition, nodes } of this.values)
      for (const node of nodes) u[node] += condition.value(...positionOf(this.domain.mesh, node)) / this.shares[node];
    return u;
  }

  /** F, at the scope's time. */
  loads(): Float64Array {
    const sum = (inTime: boolean, F: Float64Array): Float64Array => {
      for (const condition of this.having("flux", "film", "power", "source").filter((each) => each.inTime === inTime))
        this.forEachSite(condition, ({ nodes, N, at, weight }) => {
          const amount = condition.value(...at) * weight;
          for (let a = 0; a < N.length; a++) F[nodes[a]] += N[a] * amount;
        });
      return F;
    };
    this.steadyLoads ??= sum(false, new Float64Array(this.domain.size));
    return sum(true, this.steadyLoads.slice());
  }

  /** What each condition lets in. `residual` is K u - F. */
  flows(u: Float64Array, residual: Float64Array): { condition: Condition; flow: number }[] {
    return this.having("value", "flux", "film", "power", "source").map((condition) => {
      let flow = 0;
      const held = this.values.find((each) => each.condition === condition);
      for (const node of held?.nodes ?? []) flow += residual[node] / this.shares[node];
      if (!held)
        this.forEachSite(condition, ({ nodes, N, at, weight }) => {
          flow += condition.value(...at) * weight;
          for (let a = 0; condition.h && a < N.length; a++) flow -= N[a] * u[nodes[a]] * weight;
        });
      return { condition, flow };
    });
  }

  /** Two values that meet make a jump, through which the flow grows without limit as the mesh is refined. */
  checkJumps(): Diagnosis[] {
    const given = this.given();
    const size = given.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    for (const { condition, nodes } of this.values) {
      for (const node of nodes) {
        const at = positionOf(this.domain.mesh, node);
        if (Math.abs(condition.value(...at) - given[node]) <= 1e-6 * size + 1e-12) continue;
        const message = `${condition.item.label} meets another value at ${formatPoint(at)}, and the node there takes their mean. The flux beside it, and the flow through both, grow without limit as the mesh is refined.`;
        return [{ code: "singularity", severity: "warning", message, at }];
      }
    }
    return [];
  }

  /** A flow through a mere point or line of a body makes a spike, which grows as the mesh is refined. */
  checkPoints(carries: (condition: Condition) => boolean): Diagnosis[] {
    const { mesh, lines } = this.domain;
    if (mesh.nodeNumbers || mesh.blocks.length === 0) return [];
    const isOnMember = (name: string): boolean =>
      lines.some(({ nodes }) => nodes.includes(mesh.nodeSets.get(name)?.[0] ?? -1));
    return this.having("power", "value").flatMap((condition): Diagnosis[] => {
      const on = [...condition.on.point, ...condition.on.edge].filter((name) => !isOnMember(name));
      if (on.length === 0 || !carries(condition)) return [];
      const message = `${condition.item.label} drives a flow through a place that has no area, so the results depend on the size of the elements there. Put it on ${mesh.dimension === 3 ? "a face" : "an edge"}.`;
      return [{ code: "singularity", severity: "warning", message, on: condition.item.on }];
    });
  }

  private having(...roles: Role[]): Condition[] {
    return this.domain.problem.conditions.filter(({ role }) => roles.includes(role));
  }

  private forEachSite(condition: Condition, visit: (site: Site) => void): void {
    const sites = this.sites.get(condition);
    if (sites) for (const site of sites) visit(site);
    else forEachWithin(this.domain, condition, visit);
  }

  /** Of those on a piece, the last holds. */
  private diffusion(): Coefficient {
    const all = this.having("diffusion").map((each) => ({ ...each, covers: coverOf(this.domain, each) }));
    return (piece, { x, y, z }) => {
      const own = all.findLast(({ covers }) => covers(piece));
      return own ? atLeastZero(own.value(x, y, z), "k", own.item, [x, y, z], true) : 1;
    };
  }

  private reaction(): Coefficient | undefined {
    const all = this.having("reaction").map((each) => ({ ...each, covers: coverOf(this.domain, each) }));
    if (all.length === 0) return undefined;
    return (piece, { x, y, z }) =>
      all.reduce(
        (sum, { covers, value, item }) => sum + (covers(piece) ? atLeastZero(value(x, y, z), "q", item, [x, y, z]) : 0),
        0,
      );
  }
}
