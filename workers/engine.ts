import { Stopwatch } from "../src/engine/analysis/progress.ts";
import { type Solution, StaticAnalysis } from "../src/engine/analysis/static.ts";
import { elementCount, nodeCount } from "../src/engine/mesh/mesh.ts";
import { pictureOf } from "../src/engine/picture/picture.ts";
import { nodeTable } from "../src/engine/results/node-table.ts";
import type { Table } from "../src/formats/csv.ts";
import { findingOf } from "../src/model/finding.ts";
import type { Vec } from "../src/model/geometry/vector.ts";
import { type Problem, resolve } from "../src/model/resolve/resolve.ts";
import { Presenter } from "./presenter.ts";
import type { EngineApi, Outcome, Progress, Request } from "./protocol.ts";

/** A mesh of more nodes than this gives way to a coarser one during a drag. */
const LIVE_NODES = 3500;

/** The engine as the page sees it, with its caches. */
export class Engine implements EngineApi {
  /** Previews have caches of their own, so that a drag that is cancelled costs the full model nothing. */
  private readonly analyses = { full: new StaticAnalysis(), preview: new StaticAnalysis() };
  private fullNodes = 0;
  private last?: { key: string; solution: Solution; presenter: Presenter; request: Request };

  solve(request: Request, onProgress?: (progress: Progress) => void): Outcome {
    let problem: Problem | undefined;
    let coarsening = 1;
    const analysis = (): StaticAnalysis => this.analyses[coarsening > 1 ? "preview" : "full"];
    try {
      // A title or notes change no number.
      const model = { ...request.model, title: undefined, notes: undefined };
      const meshesFreely = Object.values(model.regions).some((region) => !region.grid);
      if (request.preview && meshesFreely && this.fullNodes > LIVE_NODES)
        coarsening = 1.2 * Math.sqrt(this.fullNodes / LIVE_NODES);
      const key = JSON.stringify([model, coarsening]);
      if (this.last?.key !== key) {
        this.last = undefined;
        problem = resolve(model);
        const solution = analysis().solve(problem, new Stopwatch(onProgress), coarsening);
        this.last = { key, solution, presenter: new Presenter(solution), request };
      }
      const { solution, presenter } = Object.assign(this.last, { request });
      if (coarsening === 1) this.fullNodes = nodeCount(solution.mesh);
      return {
        ...presenter.show(request),
        findings: solution.findings,
        elements: elementCount(solution.mesh),
        coarse: coarsening > 1,
      };
    } catch (error) {
      // A model that is not yet supported still has a mesh to show.
      const mesh = problem && analysis().cachedMesh(problem, coarsening);
      return {
        findings: [findingOf(error)],
        picture: mesh && pictureOf(mesh),
        elements: mesh && elementCount(mesh),
        coarse: coarsening > 1,
      };
    }
  }

  valueAt(point: Vec): number | undefined {
    return this.last?.presenter.valueAt(point, this.last.request);
  }

  nodeTable(): Table | undefined {
    return this.last && nodeTable(this.last.solution);
  }
}
