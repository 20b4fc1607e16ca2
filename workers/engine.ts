import { solveToTarget } from "../src/engine/analysis/adaptive.ts";
import { frozenModel } from "../src/engine/analysis/meshing/freeze.ts";
import { meshPlan } from "../src/engine/analysis/meshing/meshing.ts";
import { StaticAnalysis } from "../src/engine/analysis/static.ts";
import type { Diagnosis } from "../src/engine/checks/diagnosis.ts";
import { checkLocking } from "../src/engine/checks/locking/locking.ts";
import { run } from "../src/engine/runs/runs.ts";
import { type Race, raceElements } from "../src/engine/studies/race.ts";
import { convergenceStudy } from "../src/engine/studies/study.ts";
import { attempt, type Finding, findingOf } from "../src/model/finding.ts";
import { resolve } from "../src/model/resolve/resolve.ts";
import type { Model } from "../src/model/schema.ts";
import { LiveEngine } from "./live-engine.ts";
import type { EngineApi, Study, Subject } from "./protocol.ts";

/** A thrown error would lose its code and its place on the way to the page. */
function orFinding<T>(work: () => T): T | Finding {
  try {
    return work();
  } catch (error) {
    return findingOf(error);
  }
}

/** The whole engine: every analysis, and the errands. */
export class Engine extends LiveEngine implements EngineApi {
  override run = run;

  locking(model: Model): Diagnosis[] {
    return attempt(() => checkLocking(solveToTarget(this.analyses.full, resolve(model)))) ?? [];
  }

  study(model: Model, subject: Subject, onLevel?: (study: Study) => void): Study | Finding {
    return orFinding(() => convergenceStudy(resolve(model), subject, onLevel));
  }

  race(model: Model, subject: Subject, elements: string[], onLevel?: (race: Race) => void): Race | Finding {
    return orFinding(() => raceElements(model, subject, elements, onLevel));
  }

  freeze(model: Model): Model | Finding {
    return orFinding(() => {
      const problem = resolve(model);
      const mesh =
        problem.target === undefined
          ? meshPlan(problem, {}).build()
          : solveToTarget(new StaticAnalysis(), problem).mesh;
      return frozenModel(problem, mesh);
    });
  }
}
