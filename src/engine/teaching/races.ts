// The teaching solvers on one system, each held against the production solver's answer.
import { dot, relativeResidual } from "./compressed.ts";
import { envelopesOf, type Solved, solveInEnvelope } from "./envelope.ts";
import { planFront, solveFrontal } from "./frontal.ts";
import {
  byDiagonal,
  bySweeps,
  conjugateGradients,
  iterate,
  type Method,
  overRelaxation,
  richardson,
} from "./iterative.ts";
import { type OrderingName, orderNodes, renumbering } from "./orderings.ts";
import { type Cost, envelopeCost } from "./profile.ts";
import { assemble, type System } from "./system.ts";

export interface DirectRace {
  /** A solver that would take more than `budget` multiply-adds is not run, and its cost is a forecast. */
  solvers: (Cost & { name: string; run?: { milliseconds: number; residual: number; error: number } })[];
  budget: number;
  /** The size of the front as each element comes in. */
  front: number[];
}

export interface IterativeRace {
  methods: { name: string; residuals: number[]; error: number }[];
  tolerance: number;
  most: number;
}

const BUDGET = 1e9;
const TOLERANCE = 1e-8;

function errorOf(x: Float64Array, answer: Float64Array): number {
  const difference = x.map((value, i) => value - answer[i]);
  return Math.sqrt(dot(difference, difference) / (dot(answer, answer) || 1));
}

export function directRace(system: System, ordering: OrderingName): DirectRace {
  const { pattern, discretization } = system;
  const place = renumbering(pattern, orderNodes(ordering, pattern, discretization.mesh.coordinates));
  const [answer, f] = [system.answer(), system.rightSide()].map((vector) => {
    const moved = new Float64Array(vector.length);
    for (const [i, value] of vector.entries()) moved[place[i]] = value;
    return moved;
  });
  const pieces = system.pieces().map(({ unknowns, matrix }) => ({ matrix, unknowns: unknowns.map((i) => place[i]) }));
  // The front depends on the order of the elements alone, so they follow the nodes' new order.
  const lowest = (unknowns: number[]): number => Math.min(pattern.size, ...unknowns);
  if (ordering !== "numbered") pieces.sort((a, b) => lowest(a.unknowns) - lowest(b.unknowns));
  const K = assemble(pattern.size, pieces);
  const entrant = (name: string, forecast: Cost, solve: () => Solved): DirectRace["solvers"][0] => {
    if (forecast.operations > BUDGET) return { name, stored: forecast.stored, operations: forecast.operations };
    const started = performance.now();
    const { x, ...cost } = solve();
    const milliseconds = performance.now() - started;
    return { name, ...cost, run: { milliseconds, residual: relativeResidual(K, x, f), error: errorOf(x, answer) } };
  };
  const { dense, band, skyline } = envelopesOf(K);
  const plan = planFront(pieces);
  const solvers = [
    ...Object.entries({ Dense: dense, Band: band, Skyline: skyline }).map(([name, first]) =>
      entrant(name, envelopeCost(first), () => solveInEnvelope(K, f, first)),
    ),
    entrant("Frontal", plan, () => solveFrontal(pieces, f, plan)),
  ];
  return { solvers, budget: BUDGET, front: plan.widths };
}

export function iterativeRace(system: System, omega: number): IterativeRace {
  const answer = system.answer();
  const [K, f] = [assemble(answer.length, system.pieces()), system.rightSide()];
  const most = Math.min(1000, Math.max(200, 10 * K.size));
  const entrants: Record<string, Method> = {
    Richardson: richardson,
    "Gauss-Seidel": overRelaxation(1),
    SOR: overRelaxation(omega),
    CG: conjugateGradients(),
    "CG, diagonal": conjugateGradients(byDiagonal),
    "CG, symmetric Gauss-Seidel": conjugateGradients(bySweeps),
  };
  const methods = Object.entries(entrants).map(([name, method]) => {
    const { x, residuals } = iterate(method, K, f, most, TOLERANCE);
    return { name, residuals, error: errorOf(x, answer) };
  });
  return { methods, tolerance: TOLERANCE, most };
}
