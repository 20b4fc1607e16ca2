import { Stopwatch } from "../src/engine/analysis/progress.ts";
import type { Solution } from "../src/engine/analysis/solution.ts";
import { StaticAnalysis } from "../src/engine/analysis/static.ts";
import { DiagnosedError } from "../src/engine/checks/diagnosis.ts";
import { type Mesh, nodeCount } from "../src/engine/mesh/mesh.ts";
import type { Run } from "../src/engine/runs/run.ts";
import { type RunModel, runStatics } from "../src/engine/runs/statics.ts";
import { CurableError, type Finding, findingOf, ModelError } from "../src/model/finding.ts";
import type { Vec } from "../src/model/geometry/vector.ts";
import { isSurface } from "../src/model/physics.ts";
import { type Problem, resolve } from "../src/model/resolve/resolve.ts";
import type { Model } from "../src/model/schema.ts";
import type { Made, OutputKind, PageOptions } from "./files/protocol.ts";
import { bareMesh, Presenter, showMesh, showMode } from "./presenter.ts";
import type { Bulletin, EngineApi, Errand, Outcome, Request } from "./protocol.ts";

/** A mesh of more nodes than this gives way to a coarser one during a drag. */
const LIVE_NODES = 3500;
/** The same for a plate or a shell, whose nodes cost more. */
const LIVE_SURFACE_NODES = 1000;

/** The part of the engine that the first picture needs: it solves and shows, and keeps its caches. */
export class LiveEngine implements Omit<EngineApi, Errand> {
  /** Linear statics alone, until it is given the other analyses. */
  run: RunModel = runStatics;
  /** Previews have caches of their own, so that a drag that is cancelled costs the full model nothing. */
  protected readonly analyses = { full: new StaticAnalysis(), preview: new StaticAnalysis() };
  /** In the last mesh that was as the model asks, before any adaptive pass. */
  private fullNodes = 0;
  private readonly shownMeshes = new WeakSet<Mesh>();
  private last?: { frame: number; solution: Solution; presenter: Presenter; request: Request };
  private done?: { key: string; run: Run };

  solve(request: Request, onBulletin?: (bulletin: Bulletin) => void): Outcome {
    // A title or notes change no number.
    const model = { ...request.model, title: undefined, notes: undefined };
    const meshesFreely =
      model.physics === "shell" ? !model.nodes : Object.values(model.regions).some((region) => !region.grid);
    const live = isSurface(model.physics) ? LIVE_SURFACE_NODES : LIVE_NODES;
    const isHeavy = meshesFreely && this.fullNodes > live;
    const coarse = request.preview && (isHeavy || model.mesh?.adapt !== undefined);
    const density = { coarsening: coarse && isHeavy ? 1.2 * Math.sqrt(this.fullNodes / live) : 1 };
    const analysis = this.analyses[coarse ? "preview" : "full"];
    let problem: Problem | undefined;
    try {
      const key = JSON.stringify([model, coarse && density]);
      if (this.done?.key !== key) {
        this.last = this.done = undefined;
        problem = resolve(model);
        const watch = new Stopwatch((progress) => {
          onBulletin?.({ progress });
          const mesh = progress.phase === "order" && problem && !coarse && this.newSolidMesh(problem);
          if (mesh) onBulletin?.({ pass: { ...showMesh(mesh, request), findings: [], coarse } });
        });
        const showPass = (pass: Solution): void => {
          if (pass.passes?.length === 1) this.fullNodes = nodeCount(pass.mesh);
          onBulletin?.({ pass: { ...new Presenter(pass).show(request), coarse: true } });
        };
        this.done = {
          key,
          run: this.run(problem, { statics: analysis, watch, density: coarse ? density : undefined, onPass: showPass }),
        };
      }
      const { overview, usual, solutionAt, findingsAt } = this.done.run;
      const frame = Math.max(0, Math.min(request.frame ?? usual, (overview?.frames.length ?? 1) - 1));
      if (this.last?.frame !== frame) {
        const solution = solutionAt(frame);
        if (!coarse && (solution.passes?.length ?? 1) === 1) this.fullNodes = nodeCount(solution.mesh);
        this.last = {
          frame,
          solution,
          presenter: new Presenter(solution, findingsAt && ((field) => findingsAt(solution, frame, field))),
          request,
        };
      }
      this.last.request = request;
      return { ...this.last.presenter.show(request), ...(overview && { run: { ...overview, frame } }), coarse };
    } catch (error) {
      // A model that is not yet supported still has a mesh to show.
      const mesh = problem ? analysis.cachedMesh(problem, density) : bareMesh(model);
      const { cured } = error instanceof CurableError ? error : {};
      const { mode } = error instanceof DiagnosedError ? error : {};
      // With no support at all, any motion is as free as any other, and showing one would teach nothing.
      const moves = mode && request.field !== "quality" && model.supports.length + (model.springs?.length ?? 0) > 0;
      const shown = moves ? showMode(mode, request.cut) : mesh && showMesh(mesh, request);
      return { ...shown, findings: [{ ...findingOf(error), cured }], coarse };
    }
  }

  /** A large solid takes seconds to solve, and its mesh can be turned and picked meanwhile. */
  private newSolidMesh(problem: Problem): Mesh | undefined {
    const mesh = problem.dimension === 3 && !problem.target ? this.analyses.full.cachedMesh(problem) : undefined;
    if (!mesh || nodeCount(mesh) <= 2 * LIVE_NODES || this.shownMeshes.has(mesh)) return undefined;
    this.shownMeshes.add(mesh);
    return mesh;
  }

  valueAt(point: Vec): number | undefined {
    return this.last?.presenter.valueAt(point, this.last.request);
  }

  async output(kind: OutputKind, options: PageOptions): Promise<Made | Finding> {
    // Another request may be solved while the writers load.
    const solution = this.last?.solution;
    try {
      if (!solution) throw new ModelError("There are no results to export.");
      return await (await import("./files/make.ts")).make(solution, kind, options);
    } catch (error) {
      return findingOf(error);
    }
  }

  async deck(model: Model): Promise<Made | Finding> {
    try {
      const { text, remarks } = (await import("../src/exchange/deck.ts")).deckOf(model);
      return { contents: new Blob([text]), ending: ".inp", remarks };
    } catch (error) {
      return findingOf(error);
    }
  }
}
