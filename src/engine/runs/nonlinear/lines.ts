// The bars, beams and springs of a model.
import type { Discretization } from "../../analysis/discretization.ts";
import type { Line, Link } from "../../analysis/links.ts";
import type { MemberLoads } from "../../analysis/loads/members.ts";
import { Bar } from "../../elements/nonlinear/bar.ts";
import { Beam } from "../../elements/nonlinear/beam.ts";
import type { Instant, Response } from "../../elements/nonlinear/response.ts";
import { multiply } from "../../elements/products.ts";
import { uniaxialLaw } from "../../materials/laws.ts";
import { LineResult } from "../../results/members/line-result.ts";
import type { Visit } from "./cells.ts";
import { BarResult, BeamResult, spanLoadsAt } from "./line-results.ts";

interface Part {
  dofs: Int32Array;
  respond(u: number[], instant: Instant): Response;
  /** Makes this the state that the next step starts from, and gives a way to a member's results in it. */
  settle?(u: number[], instant: Instant): () => LineResult;
}

function linear({ stiffness: K }: Link, u: number[]): Response {
  const f = new Float64Array(u.length);
  multiply(K, Float64Array.from(u), f);
  return { f, K };
}

export class Lines {
  private readonly parts: Part[];

  /** `dead` has the forces on the members, and `straining` their temperatures and lack of fit. */
  constructor(
    private readonly discretization: Discretization,
    private readonly dead: MemberLoads,
    private readonly straining: MemberLoads,
    private readonly isLarge: boolean,
  ) {
    const dofsOf = ({ dofs }: Link): Int32Array => Int32Array.from(dofs, (dof) => discretization.dof(...dof));
    this.parts = [
      ...discretization.lines.map((line) => ({
        dofs: dofsOf(line),
        ...(line.element.entry.theory === "bar" ? this.bar(line) : this.beam(line)),
      })),
      ...discretization.springs.map((spring) => ({
        dofs: dofsOf(spring),
        respond: (u: number[]) => linear(spring, u),
      })),
    ];
  }

  respond(instant: Instant, visit: Visit): void {
    for (const { dofs, respond } of this.parts)
      visit(
        dofs,
        respond(
          Array.from(dofs, (dof) => instant.u[dof]),
          instant,
        ),
      );
  }

  settle(instant: Instant): (() => LineResult)[] {
    return this.parts.flatMap(
      ({ dofs, settle }) =>
        settle?.(
          Array.from(dofs, (dof) => instant.u[dof]),
          instant,
        ) ?? [],
    );
  }

  private bar(line: Line): Omit<Part, "dofs"> {
    const { free } = this.straining.on(line);
    const freeStrain = (t: number): number => free.reduce((sum, { at }) => sum + at(t), 0);
    const bar = new Bar(line.element, uniaxialLaw(line.element.member.material), this.isLarge, freeStrain);
    return {
      respond: (u, { factor, dt }) => bar.respond(u, factor, dt),
      settle: (u, { factor, dt }) => {
        const state = bar.respond(u, factor, dt);
        bar.settle(state);
        const { pulls, narrowing, direction } = state;
        return () => {
          const loads = spanLoadsAt(line, this.dead.on(line), factor, direction);
          return new BarResult(line, loads, u, this.isBonded(line), { pulls, narrowing });
        };
      },
    };
  }

  private beam(line: Line): Omit<Part, "dofs"> {
    const [dead, straining] = [this.dead.on(line), this.straining.on(line)];
    if (!this.isLarge) {
      const free = line.element.sharedLoads(straining.nodal);
      return {
        respond(u, { factor }) {
          const { f, K } = linear(line, u);
          return { f: f.map((force, i) => force - factor * free[i]), K };
        },
        settle:
          (u, { factor }) =>
          () =>
            new LineResult(
              line,
              spanLoadsAt(line, dead, factor, line.element.along, straining),
              u,
              this.isBonded(line),
            ),
      };
    }
    const beam = new Beam(line.element, straining.nodal);
    return {
      respond: (u, { factor }) => beam.respond(u, factor),
      settle:
        (u, { factor }) =>
        () => {
          const state = beam.respond(u, factor);
          const loads = spanLoadsAt(line, dead, factor, state.direction, straining);
          return new BeamResult(line, loads, u, this.isBonded(line), state);
        },
    };
  }

  private isBonded({ cell }: Line): boolean {
    return this.discretization.mesh.facetSets.has(cell.curve);
  }
}
