import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { orderNodes } from "../../src/engine/teaching/orderings.ts";
import { profileOf } from "../../src/engine/teaching/profile.ts";
import { directRace, iterativeRace } from "../../src/engine/teaching/races.ts";
import { spyOf } from "../../src/engine/teaching/spy.ts";
import { stepsOf } from "../../src/engine/teaching/steps.ts";
import { System } from "../../src/engine/teaching/system.ts";
import { familyOf } from "../../src/model/analyses/scalar.ts";
import { findingOf } from "../../src/model/finding.ts";
import { formatCount } from "../../src/model/numbers.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";
import type { Answer, Ordered, Question, SystemApi, Tab } from "./protocol.ts";

const MOST_STEP_DOFS = 100;
const MOST_SOLVER_UNKNOWNS = 10_000;
const SPY_SIDE = 240;

const tooLarge = (count: number, limit: number, what: string): string =>
  `This model has ${formatCount(count)} ${what}, and the limit here is ${formatCount(limit)}. ` +
  "Use a coarser mesh, or look at the pattern, which takes any model.";

function patternsOf({ pattern, discretization }: System): Ordered[] {
  return (["numbered", "rcm", "dissection"] as const).map((name) => {
    const order = orderNodes(name, pattern, discretization.mesh.coordinates);
    return { name, ...profileOf(pattern, order), spy: spyOf(pattern, order, SPY_SIDE) };
  });
}

function partOf(system: System, tab: Tab, { ordering, omega }: Question): Partial<Answer> {
  const [dofs, unknowns] = [system.discretization.dofCount, system.pattern.size];
  if (tab === "steps")
    return dofs > MOST_STEP_DOFS
      ? { refusal: tooLarge(dofs, MOST_STEP_DOFS, "degrees of freedom") }
      : { steps: stepsOf(system) };
  if (unknowns === 0) return { refusal: "The supports settle every degree of freedom, so no equation is left." };
  if (tab === "pattern") return { pattern: patternsOf(system) };
  if (unknowns > MOST_SOLVER_UNKNOWNS) return { refusal: tooLarge(unknowns, MOST_SOLVER_UNKNOWNS, "unknowns") };
  return tab === "direct" ? { direct: directRace(system, ordering) } : { iterative: iterativeRace(system, omega) };
}

/** Answers the system view, and keeps the last model's equations. */
export class Teacher implements SystemApi {
  private readonly analysis = new StaticAnalysis();
  private last?: { key: string; system: System };

  answer(question: Question): Answer {
    const answer: Answer = { tab: question.tab ?? "steps" };
    if (familyOf(question.model))
      return { ...answer, refusal: "These are the equations of linear statics. Choose that under Analysis." };
    try {
      const key = JSON.stringify(question.model);
      if (this.last?.key !== key) this.last = { key, system: new System(resolve(question.model), this.analysis) };
      const { system } = this.last;
      answer.size = { dofs: system.discretization.dofCount, unknowns: system.pattern.size };
      if (!question.tab && answer.size.dofs > MOST_STEP_DOFS) answer.tab = "pattern";
      return { ...answer, ...partOf(system, answer.tab, question) };
    } catch (error) {
      return { ...answer, refusal: findingOf(error).message };
    }
  }
}
