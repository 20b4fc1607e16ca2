import { FIELDS, type FieldName, type PointField } from "../../../model/fields.ts";
import { add, rotate, scale, type Vec } from "../../../model/geometry/vector.ts";
import { RESULTANTS } from "../../../model/laminate.ts";
import { remembered } from "../../analysis/cache.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { RegionLoads } from "../../analysis/loads/regions.ts";
import { cellNodes, positionOf } from "../../analysis/selection.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { productRule, superconvergentPoints } from "../../elements/parts.ts";
import { extrapolation } from "../../elements/quadrature/extrapolation.ts";
import { FacetValues } from "../../elements/surfaces/facet.ts";
import { surfaceOf } from "../../elements/surfaces/flat-shell.ts";
import type { Location } from "../../mesh/locate.ts";
import { cellCount, type Mesh } from "../../mesh/mesh.ts";
import type { ErrorEstimate } from "../error/estimate.ts";
import { spectrumOf, tailOf } from "../error/spectrum.ts";
import { noiseFloor } from "../noise.ts";
import { type Formula, largestMotion, Recovery } from "../recovery.ts";
import { averagingGroups } from "../slots.ts";
import { STATE_SIZE, type State } from "../state.ts";
import { energyPerArea, MXX, MXY, MYY, NXX, QX, QY, SURFACE_STATE as SIZE, surfaceFormula } from "./layers.ts";
import { resultantsAt } from "./polynomial.ts";
import { type Sheets, sheetsOf } from "./sheets.ts";
import { type Stencil, stencilAt } from "./stencils.ts";

interface Plan {
  sheets: Sheets;
  stencils: Stencil[];
}

const STATE = new Float64Array(SIZE);

const plans = remembered((_: Mesh) => new Map<string, Plan>());

/** What depends only on the mesh, and on which of its edges are creases. */
function planOf(discretization: Discretization, creases: string[]): Plan {
  const { mesh } = discretization;
  const key = JSON.stringify([creases, averagingGroups(discretization)]);
  const known = plans(mesh).get(key);
  if (known) return known;
  const sheets = sheetsOf(
    discretization,
    creases.flatMap((name) => mesh.facetSets.get(name) ?? []),
  );
  const shapes = mesh.blocks.map(({ interpolation }) =>
    superconvergentPoints(interpolation).map((xi) => shapeValues(interpolation, xi)),
  );
  const samples = sheets.cells.map(({ block, cell }) =>
    shapes[block].map(
      (N): Vec =>
        Array.from(cellNodes(mesh, block, cell), (node, a) => scale(positionOf(mesh, node), N[a])).reduce(add),
    ),
  );
  const stencils = Array.from(sheets.nodes, (node, slot) => stencilAt(sheets, slot, positionOf(mesh, node), samples));
  plans(mesh).clear();
  plans(mesh).set(key, { sheets, stencils });
  return { sheets, stencils };
}

/** Writes a state in axes from which its own are turned by an angle. */
function turn(from: Float64Array, at: number, cos: number, sin: number, into: Float64Array): Float64Array {
  for (let k = 0; k < SIZE; k++) into[k] = from[at + k];
  if (sin === 0) return into;
  for (const first of [NXX, MXX]) {
    const [xx, yy, xy] = [into[first], into[first + 1], into[first + 2]];
    into[first] = cos * cos * xx + sin * sin * yy - 2 * cos * sin * xy;
    into[first + 1] = xx + yy - into[first];
    into[first + 2] = cos * sin * (xx - yy) + (cos * cos - sin * sin) * xy;
  }
  [into[QX], into[QY]] = [cos * into[QX] - sin * into[QY], sin * into[QX] + cos * into[QY]];
  return into;
}

/**
 * The resultants of a plate or a shell at its nodes. A mean of the cells round a node would fall far short at a clamped
 * edge, where the peak is, so they are fitted to the cells' most accurate points.
 */
export class SurfaceRecovery extends Recovery {
  readonly slots: Sheets;
  readonly estimate: ErrorEstimate;
  private readonly stencils: Stencil[];
  private readonly surfaces: ReturnType<typeof surfaceOf>[];
  /** For each block, the weights of its Gauss points at its nodes, and then at its samples. */
  private readonly weights: Float64Array[];
  /** For each cell, its own state at those places. */
  private readonly own: Float64Array[];
  /** For each slot, its fitted state, and the one that is shown. */
  private readonly fitted: Float64Array;
  private readonly shown: Float64Array;
  private readonly firstCell: number[];
  private readonly magnitudes: Parameters<typeof noiseFloor>[1];

  constructor(
    discretization: Discretization,
    displacements: Float64Array,
    loading: RegionLoads,
    creases: string[],
    length: number,
    cellFields?: Recovery["departures"]["cellFields"],
  ) {
    super(discretization, displacements, loading, { cellFields });
    const { elements, mesh } = discretization;
    ({ sheets: this.slots, stencils: this.stencils } = planOf(discretization, creases));
    this.surfaces = elements.map(({ section }) => surfaceOf(section));
    this.weights = elements.map(({ rule, values: { interpolation } }) =>
      extrapolation(rule, [...interpolation.nodes, ...superconvergentPoints(interpolation)]),
    );
    this.firstCell = mesh.blocks.map((_, block) =>
      mesh.blocks.slice(0, block).reduce((sum, each) => sum + cellCount(each), 0),
    );
    const modulus = Math.min(...elements.map(({ section }) => section.material.E));
    let stress = 0;
    this.own = this.slots.cells.map(({ block, cell }) => {
      const states = this.extrapolate(block, cell);
      const { thickness } = elements[block].section;
      for (let k = 0; k < 6; k++) {
        const depth = k < MXX ? 1 : thickness / 6;
        stress = Math.max(
          stress,
          Math.abs(states[k]) / thickness / depth,
          modulus * depth * Math.abs(elements[block].strains[0][k]),
        );
      }
      return states;
    });
    this.magnitudes = {
      stress,
      strain: stress / modulus,
      displacement: largestMotion(discretization, displacements, length),
      modulus,
      length,
    };
    [this.fitted, this.shown] = [0, 1].map(() => new Float64Array(SIZE * this.slots.count));
    for (let slot = 0; slot < this.slots.count; slot++) this.fit(slot);
    this.estimate = this.estimateError();
  }

  floor(field: FieldName): number {
    if (FIELDS[field].group !== "Resultant") return noiseFloor(field, this.magnitudes);
    const thickness = Math.min(...this.surfaces.map(({ laminate }) => laminate.thickness));
    return this.floor("sxx") * thickness * (FIELDS[field].quantity === "lineMoment" ? thickness / 6 : 1);
  }

  formula(field: PointField): Formula {
    const formulas = this.surfaces.map(({ laminate }) => surfaceFormula(laminate, field, this.layer));
    return (state, block) => formulas[block](state);
  }

  slotState(slot: number, states: State, at = 0): void {
    for (let k = 0; k < SIZE; k++) states[at + k] = this.shown[SIZE * slot + k];
    this.displace(this.slots.nodes[slot], states, at);
  }

  nodeStates(block: number, cell: number, averaged: boolean): Float64Array {
    const [index, states] = [this.firstCell[block] + cell, this.nodal[block]];
    const own = averaged ? undefined : this.extrapolate(block, cell);
    for (const [a, slot] of this.slots.cells[index].slots.entries()) {
      this.slotState(slot, states, a * STATE_SIZE);
      // A thin cell has no shear of its own.
      for (let k = 0; own && k < SIZE; k++)
        if (!this.surfaces[block].thin || this.isHigh(block) || k < QX || k > QY)
          states[a * STATE_SIZE + k] = own[a * SIZE + k];
    }
    return states;
  }

  /** Brings the states at one cell's nodes up to date, after the displacements have been changed in place. */
  refresh(block: number, cell: number): void {
    const { slots } = this.slots.cells[this.firstCell[block] + cell];
    for (const index of new Set([...slots].flatMap((slot) => this.stencils[slot].cells)))
      this.own[index] = this.extrapolate(this.slots.cells[index].block, this.slots.cells[index].cell);
    for (const slot of slots) this.fit(slot);
  }

  override between({ block, cell, xi }: Location, N: Float64Array, state: State): void {
    if (!this.isHigh(block)) return;
    const own = this.own[this.firstCell[block] + cell];
    for (const [k, value] of resultantsAt(this.gaussStates(block, cell), xi).entries())
      state[k] += N.reduce((rest, share, a) => rest - share * own[a * SIZE + k], value);
  }

  /** Such a cell knows its resultants better than any fit does. */
  private isHigh(block: number): boolean {
    return this.surfaces[block].bending === "hermite";
  }

  private extrapolate(block: number, cell: number): Float64Array {
    const element = this.gaussStates(block, cell);
    const { stresses, values } = element;
    const [weights, prestate] = [this.weights[block], this.loading.prestate(block, cell)];
    const [states, exposed] = [new Float64Array((SIZE * weights.length) / stresses.length), new Float64Array(SIZE)];
    for (const [q, resultants] of stresses.entries()) {
      prestate?.(values.points[q], exposed.fill(0), new Float64Array(RESULTANTS));
      for (let place = 0; SIZE * place < states.length; place++)
        for (let k = 0; k < SIZE; k++)
          states[SIZE * place + k] +=
            weights[place * stresses.length + q] * (k < RESULTANTS ? resultants[k] : exposed[k]);
    }
    for (const [a, xi] of this.isHigh(block) ? values.interpolation.nodes.entries() : [])
      states.set(resultantsAt(element, xi), SIZE * a);
    return states;
  }

  /** The mean slope of a cell's own moments. It stands in where nothing can be fitted, as along one row of cells. */
  private ownShear(index: number): Vec {
    const [{ block, cell, slots }, own] = [this.slots.cells[index], this.own[index]];
    const { points } = this.discretization.elementAt(block, cell).values;
    let [qx, qy, area] = [0, 0, 0];
    for (const { dNdx, weight, detJ } of points) {
      const dA = weight * detJ;
      area += dA;
      for (let a = 0; a < slots.length; a++) {
        qx += (dNdx[2 * a] * own[a * SIZE + MXX] + dNdx[2 * a + 1] * own[a * SIZE + MXY]) * dA;
        qy += (dNdx[2 * a] * own[a * SIZE + MXY] + dNdx[2 * a + 1] * own[a * SIZE + MYY]) * dA;
      }
    }
    return [qx / area, qy / area];
  }

  private fit(slot: number): void {
    const { cells, turns, weights } = this.stencils[slot];
    const [fitted, shown] = [this.fitted, this.shown].map((states) =>
      states.subarray(SIZE * slot, SIZE * (slot + 1)).fill(0),
    );
    const state = STATE;
    const { length } = this.slots.around[slot];
    const { thin, bending } = this.surfaces[this.slots.blocks[slot]];
    let [qx, qy] = [0, 0];
    for (let c = 0, i = 0; c < cells.length; c++) {
      const [own, { slots }] = [this.own[cells[c]], this.slots.cells[cells[c]]];
      if (c < length) {
        turn(own, SIZE * slots.indexOf(slot), turns[2 * c], turns[2 * c + 1], state);
        for (let k = 0; k < SIZE; k++) shown[k] += state[k] / length;
        if (thin && !weights) {
          const [x, y] = rotate(this.ownShear(cells[c]), Math.atan2(turns[2 * c + 1], turns[2 * c]));
          [qx, qy] = [qx + x / length, qy + y / length];
        }
      }
      for (let at = SIZE * slots.length; weights && at < own.length; at += SIZE, i += 3) {
        turn(own, at, turns[2 * c], turns[2 * c + 1], state);
        for (let k = 0; k < SIZE; k++) fitted[k] += weights[i] * state[k];
        qx += weights[i + 1] * state[MXX] + weights[i + 2] * state[MXY];
        qy += weights[i + 1] * state[MXY] + weights[i + 2] * state[MYY];
      }
    }
    const isHigh = this.isHigh(this.slots.blocks[slot]);
    if (!weights || isHigh) fitted.set(shown);
    // The two classical rectangles have good curvatures at their own nodes.
    else if (bending !== "acm" && bending !== "bfs") shown.set(fitted);
    if (thin && !isHigh) [shown[QX], shown[QY]] = [qx, qy];
  }

  /** The difference between the fitted resultants and the cells' own stands for the error. */
  private estimateError(): ErrorEstimate {
    const { discretization, fitted } = this;
    const { blocks } = discretization.mesh;
    const [cellEnergies, cellStresses] = [0, 1].map(() => blocks.map((block) => new Float64Array(cellCount(block))));
    const all = blocks.map(({ interpolation }) => new FacetValues(interpolation, productRule(interpolation)));
    const [resultants, gap] = [0, 1].map(() => new Float64Array(RESULTANTS));
    let [energy, error, volume] = [0, 0, 0];
    for (const [index, { block, cell, slots }] of this.slots.cells.entries()) {
      const [{ laminate, thin = false }, own] = [this.surfaces[block], this.own[index]];
      const smooth = this.nodal[block];
      for (const [a, slot] of slots.entries()) {
        const { cells, turns } = this.stencils[slot];
        const c = cells.indexOf(index);
        smooth.set(turn(fitted, SIZE * slot, turns[2 * c], -turns[2 * c + 1], STATE), a * SIZE);
      }
      let [held, lost, area] = [0, 0, 0];
      all[block].moveTo(discretization.gather(block, cell), false);
      for (const { N, weight, detJ } of all[block].points) {
        resultants.fill(0);
        gap.fill(0);
        for (let a = 0; a < N.length; a++) {
          for (let k = 0; k < RESULTANTS; k++) {
            resultants[k] += N[a] * own[a * SIZE + k];
            gap[k] += N[a] * (smooth[a * SIZE + k] - own[a * SIZE + k]);
          }
        }
        held += energyPerArea(laminate, resultants, thin) * weight * detJ;
        lost += energyPerArea(laminate, gap, thin) * weight * detJ;
        area += weight * detJ;
      }
      if (this.isHigh(block)) {
        const { order } = blocks[block].interpolation;
        const { stresses } = this.gaussStates(block, cell);
        const energies = spectrumOf(stresses, 2, (term) => energyPerArea(laminate, term, thin));
        held = area * energies.reduce((sum, each) => sum + each);
        lost += area * tailOf(energies, 2 * order - 1);
      }
      energy += held;
      volume += area * laminate.thickness;
      const tension = Math.sqrt(
        (2 * discretization.elements[block].section.material.E * lost) / (area * laminate.thickness),
      );
      if (!(tension > this.floor("error"))) continue;
      cellEnergies[block][cell] = lost;
      cellStresses[block][cell] = tension;
      error += lost;
    }
    return {
      relative: error > 0 ? Math.sqrt(error / (energy + error)) : 0,
      energy,
      error,
      volume,
      cellEnergies,
      cellStresses,
    };
  }
}
