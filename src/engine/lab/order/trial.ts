// One kind of element, made in each way and on each spacing, and judged by its eigenvalues.
import { EigenvalueDecomposition, type Matrix } from "ml-matrix";
import { evenStations, lobattoStations } from "../../elements/order/stations.ts";
import { largest, range } from "../arrays.ts";
import type { LabSetting } from "../report.ts";
import { KINDS, type Kind, type KindName } from "./kinds.ts";
import { integralsOf, products, type Way } from "./ways.ts";

export type { KindName, Way };
export type Spacing = "equal" | "lobatto";
export type RuleName = "enough" | "half" | "twelve";

export interface Verdict {
  /** How many eigenvalues are lost in rounding, and how many are below that. */
  zero: number;
  negative: number;
  lowest: number;
  /** The greatest over the least that is no rigid motion's; undefined unless only those are zero. */
  condition?: number;
}

export interface Trial {
  kind: KindName;
  nodes: number;
  most: number;
  rule: RuleName;
  points: number;
  enough: number;
  rigid: number;
  dofs: number;
  /**
   * Lagrange's products carry no slopes, and Hermite's need them, so a kind has one of the two. A `gap` is how far K is
   * from the one that they give with enough Gauss points, as a share of that.
   */
  verdicts: { way: Way; by: Record<Spacing, Verdict & { gap: number }> }[];
  /** The shape function of the middle node's value, at even steps along the element, and where the nodes are. */
  shapes: Record<Spacing, { shares: number[]; values: number[] }>;
  /** For each number of nodes, with enough Gauss points: the condition number by products. */
  counts: number[];
  conditions: Record<Spacing, (number | null)[]>;
}

/** An eigenvalue this small beside the greatest is rounding. */
const ROUNDING = 2e-15;

const bySpacing = <T>(value: (spacing: Spacing) => T): Record<Spacing, T> => ({
  equal: value("equal"),
  lobatto: value("lobatto"),
});

const sharesOf = (spacing: Spacing, nodes: number): number[] =>
  (spacing === "equal" ? evenStations : lobattoStations)(nodes - 1).map((station) => (1 + station) / 2);

const productOf = ({ slopes }: Kind): Way => (slopes ? "hermite" : "lagrange");

export const stiffnessOf = (
  kind: Kind,
  way: Way,
  spacing: Spacing,
  nodes: number,
  points = kind.enough(nodes),
): Matrix => kind.stiffness(integralsOf(way, sharesOf(spacing, nodes), kind.slopes, points));

function verdictOn(K: Matrix, rigid: number): Verdict {
  const values = new EigenvalueDecomposition(K.transpose().add(K).div(2), { assumeSymmetric: true }).realEigenvalues;
  const greatest = largest(values);
  const zero = values.filter((value) => Math.abs(value) <= ROUNDING * greatest).length;
  const negative = values.filter((value) => value < -ROUNDING * greatest).length;
  const condition = zero === rigid && negative === 0 ? greatest / values[rigid] : undefined;
  return { zero, negative, lowest: values[0], condition };
}

const curves = new Map<Kind, Trial["conditions"]>();

/** A setting that makes no sense is passed over. */
export function trialOf(setting: LabSetting): Trial {
  const name = (Object.keys(KINDS) as KindName[]).find((each) => each === setting.kind) ?? "bar";
  const kind: Kind = KINDS[name];
  const { rigid, most, slopes } = kind;
  const counts = range(most - 1).map((k) => k + 2);
  const nodes = counts.find((count) => count === Number(setting.count)) ?? Math.round((2 * most) / 3);
  const rule = setting.rule === "half" || setting.rule === "twelve" ? setting.rule : "enough";
  const enough = kind.enough(nodes);
  const points = { enough, half: Math.ceil(enough / 2), twelve: 12 }[rule];
  const conditions =
    curves.get(kind) ??
    bySpacing((spacing) =>
      counts.map((count) => verdictOn(stiffnessOf(kind, productOf(kind), spacing, count), rigid).condition ?? null),
    );
  curves.set(kind, conditions);
  const matrices = (["classical", "exact", productOf(kind)] as const).map((way) => ({
    way,
    by: bySpacing((spacing) => stiffnessOf(kind, way, spacing, nodes, points)),
  }));
  const right = bySpacing((spacing) => stiffnessOf(kind, productOf(kind), spacing, nodes));
  const verdicts = matrices.map(({ way, by }) => ({
    way,
    by: bySpacing((spacing) => ({
      ...verdictOn(by[spacing], rigid),
      gap: by[spacing].clone().sub(right[spacing]).norm() / right[spacing].norm(),
    })),
  }));
  const shapes = bySpacing((spacing) => {
    const shares = sharesOf(spacing, nodes);
    const middle = (slopes ? 2 : 1) * Math.floor(nodes / 2);
    return { shares, values: range(401).map((k) => products(shares, slopes, k / 400, 0)[middle]) };
  });
  const dofs = matrices[0].by.equal.rows;
  return { kind: name, nodes, most, rule, points, enough, rigid, dofs, verdicts, shapes, counts, conditions };
}
