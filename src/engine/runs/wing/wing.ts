// A plate, its lattice, and what joins them.
import { fault } from "../../../model/expression/scope.ts";
import { ModelError } from "../../../model/finding.ts";
import { toRadians } from "../../../model/geometry/vector.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { countOf, givenSetting, settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { DIMENSIONS, systemUnitSize } from "../../../model/units.ts";
import type { Prepared } from "../../analysis/static.ts";
import type { Job } from "../run.ts";
import { Coupling } from "./coupling.ts";
import { type Lattice, latticeOf } from "./lattice.ts";
import { type Planform, planformOf } from "./planform.ts";

/** In kg/m³, at sea level. */
const AIR = 1.225;

export interface Wing {
  job: Job;
  prepared: Prepared;
  planform: Planform;
  lattice: Lattice;
  coupling: Coupling;
  speed: number;
  density: number;
  /** In radians. */
  incidence: number;
  /** The structure's own g, which is twice its damping ratio. */
  damping: number;
}

function airOf(problem: Problem): Pick<Wing, "speed" | "density" | "incidence" | "damping"> {
  const { model } = problem;
  const checked = (key: string, rule: string, holds: (value: number) => boolean, usual?: number): number => {
    const value = settingOf(problem, key) ?? usual;
    if (value !== undefined && holds(value)) return value;
    throw fault(
      settingItem(model, key),
      value === undefined ? "it needs a value." : `it must be ${rule}, but is ${givenSetting(model, key)}.`,
    );
  };
  const air = model.units === "none" ? undefined : AIR / systemUnitSize(model.units, DIMENSIONS.density);
  return {
    speed: checked("speed", "0 or more", (value) => value >= 0),
    density: checked("density", "above 0", (value) => value > 0, air),
    incidence: toRadians(checked("incidence", "between -90° and 90°", (value) => Math.abs(value) < 90)),
    damping: 2 * checked("damping", "from 0 up to 0.2", (value) => value >= 0 && value <= 0.2),
  };
}

export function wingOf(job: Job): Wing {
  const { problem, statics, watch, density } = job;
  const air = airOf(problem);
  const [chordwise, spanwise] = ["chordwise", "spanwise"].map((key) => countOf(problem, key, LIMITS.boxes));
  if (chordwise * spanwise > LIMITS.boxes)
    throw new ModelError(
      `A lattice of ${chordwise} × ${spanwise} boxes is above the limit of ${LIMITS.boxes}. Use fewer.`,
    );
  const prepared = statics.prepare(problem, watch, density);
  const planform = planformOf(prepared, givenSetting(problem.model, "side") !== "left");
  const lattice = latticeOf(planform, chordwise, spanwise, givenSetting(problem.model, "root") !== "open");
  const coupling = watch.time("assemble", () => new Coupling(prepared.discretization, planform, lattice));
  return { job, prepared, planform, lattice, coupling, ...air };
}

export function withBoxes(wing: Wing, chordwise: number, spanwise: number): Wing {
  const lattice = latticeOf(wing.planform, chordwise, spanwise, wing.lattice.wall);
  return { ...wing, lattice, coupling: new Coupling(wing.prepared.discretization, wing.planform, lattice) };
}

/** By DOF: how the wing yields to a pressure on each box. */
export const deflectionUnder = ({ prepared, coupling }: Wing, pressures: Float64Array): Float64Array =>
  prepared.constraints.expand(
    prepared.system().factor.solve(prepared.constraints.reduce(coupling.forcesOf(pressures))),
    false,
  );
