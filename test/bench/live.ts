// The worker's own times: during edits, and as a model grows.
import { HOSTS, inNode } from "./hosts.ts";
import { against, count, ms, printTable, times } from "./table.ts";

export async function live() {
  const drags = [["", "DOFs", "mesh to recovery", "", "with checks and picture"]];
  const loads = [["", "DOFs", "full solve", "new load", "ratio", ""]];
  for (const [host, run] of Object.entries(HOSTS)) {
    const drag = await run("drag", 7.6);
    drags.push([host, count(drag.dofs), ms(drag.solve), against(drag.solve <= 33, "33 ms"), ms(drag.whole)]);
    const { dofs, full, change } = await run("load", 223);
    loads.push([host, count(dofs), ms(full), ms(change), times(change / full), against(change <= full / 5, "0.2 x")]);
  }
  printTable("Dragging a hole (the median of 120 steps)", drags);
  printTable("Changing a load (the worker's whole answer)", loads);
}

const PHASES = ["mesh", "assemble", "order", "factor", "solve", "recover", "checks", "picture", "transfer", "pick"];

export async function phases() {
  const rows = [["", "", "DOFs", ...PHASES, "assemble + recover"]];
  const cases = [
    ["Q4", "square", 100, 8],
    ["Q4", "square", 316, 4],
    ["Q4", "square", 707, 2],
    ["T6", "plate", 3.05, 8],
    ["T6", "plate", 0.94, 4],
    ["T6", "plate", 0.417, 2],
  ];
  for (const [host, run] of Object.entries(HOSTS)) {
    for (const [title, ...args] of cases) {
      const found = await run("phases", ...args);
      const share = (found.assemble + found.recover) / found.factor;
      const target = args[2] === 4 ? `, ${against(share < 1, "1 x")}` : "";
      rows.push([
        title,
        host,
        count(found.dofs),
        ...PHASES.map((phase) => ms(found[phase])),
        `${times(share)} factor${target}`,
      ]);
    }
  }
  printTable("Each phase of a first solve (the best of several; pick is 100 values under the pointer)", rows);
}

export async function memory() {
  const rows = [["", "DOFs", "peak", ""]];
  for (const [title, name, size] of [
    ["Q4 square", "square", 707],
    ["T6 plate", "plate", 0.417],
  ]) {
    const { dofs, bytes } = await inNode("memory", name, size);
    rows.push([title, count(dofs), `${(bytes / 1e9).toFixed(2)} GB`, against(bytes <= 1.5e9, "1.5 GB")]);
  }
  printTable("Resident memory of the whole process, picture included", rows);
}

export async function modes() {
  const rows = [["", "DOFs", "statics", "ten modes", "ratio", ""]];
  for (const [host, run] of Object.entries(HOSTS)) {
    const found = await run("modes", 223);
    const ratio = found.modes / found.statics;
    rows.push([host, count(found.dofs), ms(found.statics), ms(found.modes), times(ratio), against(ratio <= 8, "8 x")]);
  }
  printTable("Natural modes, with their Sturm count", rows);
}
