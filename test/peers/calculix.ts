import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Runs CalculiX on a deck, and returns its .dat file. */
export function calculix(deck: string): string {
  const folder = mkdtempSync(join(tmpdir(), "hourglass-ccx-"));
  try {
    writeFileSync(join(folder, "job.inp"), deck);
    const env = { ...process.env, OMP_NUM_THREADS: "1" };
    const { error, status, stdout } = spawnSync("ccx", ["job"], { cwd: folder, env, encoding: "utf8" });
    if (error) throw new Error(`ccx could not be run (${error.message}). Install the Debian package calculix-ccx.`);
    const complaint = /\*(?:ERROR|WARNING)[\s\S]{0,300}/.exec(stdout);
    if (status !== 0 || complaint) throw new Error(`CalculiX says: ${complaint?.[0] ?? stdout.slice(-200)}`);
    return readFileSync(join(folder, "job.dat"), "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
