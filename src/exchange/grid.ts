// A solution as VTK's points and cells.

import { Constraints } from "../engine/analysis/constraints.ts";
import { Discretization } from "../engine/analysis/discretization.ts";
import { Loading } from "../engine/analysis/loads/loading.ts";
import { meshPlan } from "../engine/analysis/meshing/meshing.ts";
import { Stopwatch } from "../engine/analysis/progress.ts";
import { cellNodes, onlyNode, positionOf } from "../engine/analysis/selection.ts";
import { Solution } from "../engine/analysis/solution.ts";
import { shapeValues } from "../engine/elements/interpolations/interpolation.ts";
import { cellCount, hasSurfaces } from "../engine/mesh/mesh.ts";
import { HAIR, type LineResult } from "../engine/results/members/line-result.ts";
import { memberFieldsOf } from "../engine/results/node-table.ts";
import { elementNumbers, nodeNumber } from "../engine/results/numbering.ts";
import { qualityOf } from "../engine/results/reader.ts";
import { EXX, formulaOf, interpolateState, STATE_SIZE, type State, SXX, UX } from "../engine/results/state.ts";
import { type Column, cellAxes, columnsOf } from "../engine/results/surfaces/columns.ts";
import type { Grid, GridArray } from "../formats/vtu.ts";
import { ROTATIONS } from "../model/dofs.ts";
import { existsIn, FIELDS, type PointField, pointFields } from "../model/fields.ts";
import { add, scale, type Vec } from "../model/geometry/vector.ts";
import type { Problem } from "../model/resolve/resolve.ts";
import { GridBuilder, inSpace, type Values } from "./grid-builder.ts";
import { VTK_LINE, VTK_QUADRATIC_EDGE, VTK_VERTEX, vtkCellOf } from "./vtk-cells.ts";

/** The fields that are no component of a vector or a tensor. */
const SCALARS: PointField[] = ["mises", "s1", "s2", "s3", "p", "e1", "e2", "e3", "energy"];
/** VTK has no cell that bends as a beam does, so each is this many lines. */
const BEAM_PIECES = 8;
/** The number of a point that is no node. */
const NO_NODE = -1;

/** The state of a plate or a shell holds resultants, in the cells' own axes, and so has no tensor in the global ones. */
function surfacePoint(solution: Solution, columns: Column[], state: State, block: number, node: number): Values {
  const { mesh, discretization, displacements } = solution;
  const twist = discretization.dof(node, "twist");
  return {
    displacement: state.subarray(UX, UX + 3),
    rotation: ROTATIONS.map((name) => discretization.entry(displacements, node, name)),
    ...(twist >= 0 && { twist: displacements[twist] }),
    node: nodeNumber(mesh, node),
    ...Object.fromEntries(columns.map(({ name, formula }) => [name, formula(state, block)])),
  };
}

function surfaceCell({ problem, discretization }: Solution, block: number, cell: number): Values {
  const [x, y, normal] = cellAxes(discretization, block, cell);
  return { thickness: problem.sections[block].thickness, x_axis: x, y_axis: y, normal };
}

/** A node between two materials is a point for each, since the stress jumps there. */
function addRegions(grid: GridBuilder, solution: Solution, numbers: number[][]): void {
  const { problem, mesh, recovery, scalar } = solution;
  const scalars = scalar
    ? pointFields(problem.physics, problem.model)
    : SCALARS.filter((field) => existsIn(problem.physics, field));
  const columns = hasSurfaces(mesh)
    ? columnsOf(solution).filter(({ field }) => FIELDS[field].group !== "Displacement")
    : undefined;
  const temperatures = scalar ? undefined : solution.sourceOf("T").scalar?.values;
  const pressures = recovery.departures.cellFields?.pressure;
  const pointOfSlot = new Int32Array(recovery.slots.count).fill(-1);
  const state = new Float64Array(STATE_SIZE);
  for (const [b, block] of mesh.blocks.entries()) {
    const { interpolation } = block;
    const { type, nodes: places, pieces = [[...places.keys()]] } = vtkCellOf(interpolation);
    const shapes = places.map((xi) => shapeValues(interpolation, xi));
    const own = places.map((xi) =>
      interpolation.nodes.findIndex((at) => at.every((x, k) => Math.abs(x - xi[k]) < 1e-9)),
    );
    const addPoint = (at: Vec, node: number, T?: number): number => {
      const row: Values = scalar
        ? { node }
        : {
            displacement: state.subarray(UX, UX + 3),
            stress: state.subarray(SXX, SXX + 6),
            // A tensor has half of the engineering shear.
            strain: state.slice(EXX, EXX + 6).map((part, k) => (k < 3 ? part : part / 2)),
            node,
          };
      for (const field of scalars) row[field] = formulaOf(field, mesh.dimension)(state, problem.sections[b].material);
      return grid.point(at, T === undefined ? row : { ...row, T });
    };
    for (let cell = 0; cell < cellCount(block); cell++) {
      const nodes = cellNodes(mesh, b, cell);
      const states = recovery.nodeStates(b, cell, true);
      const points = own.map((a, i) => {
        if (a < 0) {
          interpolateState(shapes[i], states, state);
          return addPoint(
            Array.from(nodes, (node, c) => scale(positionOf(mesh, node), shapes[i][c])).reduce(add),
            NO_NODE,
            temperatures && nodes.reduce((sum, node, c) => sum + temperatures[node] * shapes[i][c], 0),
          );
        }
        const slot = recovery.slots.byEntry[b][cell * nodes.length + a];
        if (pointOfSlot[slot] < 0) {
          state.set(states.subarray(a * STATE_SIZE, (a + 1) * STATE_SIZE));
          const at = positionOf(mesh, nodes[a]);
          pointOfSlot[slot] = columns
            ? grid.point(at, surfacePoint(solution, columns, state, b, nodes[a]))
            : addPoint(at, nodeNumber(mesh, nodes[a]), temperatures?.[nodes[a]]);
        }
        return pointOfSlot[slot];
      });
      const values = {
        region: b + 1,
        element: numbers[b][cell],
        error: recovery.estimate.cellStresses[b][cell],
        quality: qualityOf(mesh)[b][cell],
        ...(pressures && { pressure: pressures[b][cell] }),
        ...(columns && surfaceCell(solution, b, cell)),
      };
      for (const piece of pieces)
        grid.cell(
          type,
          piece.map((i) => points[i]),
          values,
        );
    }
  }
}

/** Where along a line element its points are: on both sides of each point load too, since the forces jump there. */
function stationsOf({ line, loads }: LineResult): number[] {
  const pieces = line.element.entry.theory === "bar" ? 1 : BEAM_PIECES;
  const even = Array.from({ length: pieces + 1 }, (_, i) => i / pieces);
  const jumps = loads.points.flatMap(({ t }) => (t > HAIR && t < 1 ? [t - HAIR, t] : []));
  return [...new Set([...even, ...line.element.shares, ...jumps])].sort((a, b) => a - b);
}

/** Each element has points of its own, since the forces jump at a joint. */
function addMembers(grid: GridBuilder, solution: Solution, numbers: number[]): void {
  const { problem, mesh, members, scalar } = solution;
  const fields = scalar ? [] : ["mises" as const, ...memberFieldsOf(solution)];
  const ofScalar = (at: Vec, curve: string): Values =>
    Object.fromEntries(
      pointFields(problem.physics, problem.model).map((field) => [
        field,
        scalar?.lines.valuesAt(at, field, curve)[0] ?? Number.NaN,
      ]),
    );
  for (const [i, result] of members.lines.entries()) {
    const { cell, element } = result.line;
    const stations = stationsOf(result);
    const points = stations.map((t) => {
      const node = cell.nodes[element.shares.indexOf(t)];
      return grid.point(element.pointAt(t), {
        ...(scalar ? ofScalar(element.pointAt(t), cell.curve) : { displacement: inSpace(result.displacementAt(t)) }),
        node: node === undefined ? NO_NODE : nodeNumber(mesh, node),
        ...Object.fromEntries(fields.map((field) => [field, result.valueAt(t, field)])),
      });
    });
    const values = { region: mesh.blocks.length + cell.member + 1, element: numbers[i] };
    if (points.length === 3 && cell.nodes.length === 3)
      grid.cell(VTK_QUADRATIC_EDGE, [points[0], points[2], points[1]], values);
    else for (let k = 1; k < points.length; k++) grid.cell(VTK_LINE, [points[k - 1], points[k]], values);
  }
}

function addSprings(
  grid: GridBuilder,
  { problem, mesh, discretization, displacements }: Solution,
  region: number,
): void {
  for (const [i, { points, item }] of problem.springs.entries()) {
    const ends = points.map((point) => {
      const node = onlyNode(mesh, point, item);
      const displacement = inSpace(discretization.translation(displacements, node));
      return grid.point(positionOf(mesh, node), { displacement, node: nodeNumber(mesh, node) });
    });
    grid.cell(ends.length === 1 ? VTK_VERTEX : VTK_LINE, ends, { region, element: i + 1 });
  }
}

export function gridOf(solution: Solution): Grid {
  const { problem, mesh } = solution;
  const grid = new GridBuilder();
  const { cells, lines } = elementNumbers(mesh);
  const names = [
    ...mesh.blocks.map(({ name }) => `region ${name}`),
    ...problem.members.map(({ name }) => `member ${name}`),
    ...(problem.springs.length > 0 ? ["springs"] : []),
  ];
  addRegions(grid, solution, cells);
  addMembers(grid, solution, lines);
  if (!solution.scalar) addSprings(grid, solution, names.length);
  // Not every reader takes arrays of text, so each name is that of an array which holds its number.
  return grid.finish([
    { name: `units ${problem.model.units}`, values: [1], whole: true },
    ...names.map((name, i) => ({ name, values: [i + 1], whole: true })),
  ]);
}

/** The grid of a model that is not solved: that of its body at rest, with the numbers and no results. */
export function meshGridOf(problem: Problem): Grid {
  const idle = { ...problem, loads: [], probes: [] };
  const discretization = new Discretization(meshPlan(problem, {}).build(), idle);
  const [constraints, loading] = [new Constraints(discretization, []), new Loading(idle, discretization)];
  const still = new Float64Array(discretization.dofCount);
  const grid = gridOf(new Solution(idle, discretization, constraints, loading, still, new Stopwatch().timings));
  const isOfMesh = ({ name, whole }: GridArray): boolean =>
    whole || ["quality", "thickness", "x_axis", "y_axis", "normal"].includes(name);
  return { ...grid, pointData: grid.pointData.filter(isOfMesh), cellData: grid.cellData.filter(isOfMesh) };
}
