import { attempt } from "../../../model/finding.ts";
import { Stopwatch } from "../../analysis/progress.ts";
import type { Solution } from "../../analysis/solution.ts";
import { type Prepared, StaticAnalysis } from "../../analysis/static.ts";
import type { Diagnosis } from "../../checks/diagnosis.ts";
import { checkSurfaceLocking, type Measure } from "../../checks/surfaces/locking.ts";
import type { Spectrum } from "../../linalg/eigen.ts";
import { hasSurfaces } from "../../mesh/mesh.ts";
import type { Job } from "../run.ts";
import { shapeOf } from "./shapes.ts";

/** Measures each mode of a plate or a shell by its eigenvalue over that of a twin, which is solved once for all of them. */
export function lockingOfModes(
  job: Job,
  { pairs }: Spectrum,
  spectrumOf: (job: Job, prepared: Prepared) => Spectrum,
): (solution: Solution, frame: number) => Diagnosis[] {
  const twins = new Map<string, { job: Job; prepared: Prepared; spectrum: Spectrum } | undefined>();
  const measure =
    (frame: number): Measure =>
    ({ mesh, problem }) => {
      const key = problem.sections.map(({ element }) => element).join();
      const solved = (): ReturnType<typeof twins.get> => {
        const twin = { ...job, problem, statics: new StaticAnalysis(), watch: new Stopwatch() };
        const prepared = twin.statics.prepareOn(mesh, problem, twin.watch);
        return { job: twin, prepared, spectrum: spectrumOf(twin, prepared) };
      };
      if (!twins.has(key)) twins.set(key, attempt(solved));
      const twin = twins.get(key);
      const pair = twin?.spectrum.pairs[frame];
      if (!twin || !pair || !(pair.value > 0)) return undefined;
      return { ratio: pairs[frame].value / pair.value, twin: shapeOf(twin.job, twin.prepared, pair.x) };
    };
  const known: Diagnosis[][] = [];
  return (solution, frame) => {
    known[frame] ??= hasSurfaces(solution.mesh) ? checkSurfaceLocking(solution, job.problem, measure(frame)) : [];
    return known[frame];
  };
}
