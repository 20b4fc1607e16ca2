// npm run bench [-- PART... --node]: each part beside its peer, in Node and, unless --node is given, in Chromium.

import { cpus } from "node:os";
import { decks } from "./decks.ts";
import { live, memory, modes, phases } from "./live.ts";
import { compareWithGmsh } from "./mesher.ts";
import { ordering, solver } from "./solver.ts";
import { tab } from "./tab.ts";

// The mesher runs in this process, so it goes before the others have filled the heap.
const PARTS = { mesher: compareWithGmsh, solver, ordering, decks, live, phases, modes, memory, tab };

const chosen = process.argv.slice(2).filter((argument) => argument !== "--node");
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". They are ${Object.keys(PARTS).join(", ")}.`);

console.log(`${cpus()[0].model}, Node ${process.version}, one thread`);
for (const [name, run] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await run();
