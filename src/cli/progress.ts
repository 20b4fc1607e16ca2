import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { type Progress, Stopwatch } from "../engine/analysis/progress.ts";

const STANDARD_ERROR = 2;
const WIDTH = 24;
/** A job that ends sooner than this, in milliseconds, shows nothing. */
const QUIET_TIME = 300;
const WIPE = "\r\x1b[K";

const DOING: Record<Progress["phase"], string> = {
  mesh: "meshing",
  order: "ordering",
  assemble: "assembling",
  factor: "factorizing",
  solve: "solving",
  recover: "recovering stresses",
};

/** Shows a bar on standard error while the work runs, if that is a terminal, and wipes it afterwards. */
export function withProgress<T>(work: (watch: Stopwatch) => T): T {
  if (!isatty(STANDARD_ERROR) || process.env.TERM === "dumb") return work(new Stopwatch());
  const start = performance.now();
  let isShown = false;
  const show = ({ phase, fraction }: Progress): void => {
    if (performance.now() - start < QUIET_TIME) return;
    isShown = true;
    const bar = "#".repeat(Math.round(WIDTH * fraction)).padEnd(WIDTH, "-");
    // The solver never yields, so a stream would keep this until it had finished.
    writeSync(STANDARD_ERROR, `${WIPE}[${bar}] ${Math.round(100 * fraction)} % ${DOING[phase]}`);
  };
  try {
    return work(new Stopwatch(show));
  } finally {
    if (isShown) writeSync(STANDARD_ERROR, WIPE);
  }
}
