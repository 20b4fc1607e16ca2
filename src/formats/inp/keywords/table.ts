// Every keyword that Hourglass knows. Any other is refused, and so is any parameter that is not listed here.

import { type Card, choice } from "../cards.ts";
import type { Deck, Scope } from "../deck.ts";
import { faultAt } from "../lines.ts";
import { readBoundary, readEquation, readTransform } from "./constraints.ts";
import { readCflux, readDflux, readFilm, readHeatTransfer } from "./heat.ts";
import { readCload, readDload, readInitialConditions, readTemperature } from "./loads.ts";
import { readDensity, readElastic, readExpansion, readMaterial, readSolidSection, readThermal } from "./materials.ts";
import { readElements, readNodes } from "./mesh.ts";
import { readBuckle, readFrequency } from "./procedures.ts";
import { readSets, readSurface } from "./sets.ts";
import { readOrientations, readShellSection } from "./shells.ts";

export interface Keyword {
  /** "any" for one that cannot change the answer. */
  parameters: string[] | "any";
  /** Before the steps, within one, or either. */
  place?: "model" | "step";
  /** It takes no data lines. */
  bare?: boolean;
  /** It says what a step solves for. */
  procedure?: boolean;
  /** A definition: all its cards are read together, in the order of this table, so anything may be used before it is defined. */
  define?(cards: Card[], deck: Deck, scope: Scope): void;
  /** Read after the definitions, in the order of the file. */
  read?(card: Card, deck: Deck, scope: Scope): void;
}

function readHeading({ data }: Card, deck: Deck): void {
  deck.title ??= data[0]?.text.slice(0, 200);
}

/** Abaqus/CAE writes an empty one, which goes back to the global axes. */
function readSystem({ data, line }: Card): void {
  if (data.length > 0) throw faultAt(line, "*SYSTEM is not supported. Give the nodes in the global axes.");
}

function beginStep(card: Card, deck: Deck): void {
  if (card.parameters.has("NLGEOM") && card.parameters.get("NLGEOM")?.toUpperCase() !== "NO") deck.nlgeom ??= card.line;
  if (choice(card, "AMPLITUDE", ["RAMP", "STEP"]) === "RAMP" && card.parameters.has("AMPLITUDE")) deck.ramp = card.line;
  deck.step++;
  deck.seen.clear();
}

const model = { place: "model" } as const;
const step = { place: "step" } as const;
const SET = ["GENERATE", "INSTANCE", "INTERNAL", "UNSORTED"];

/** Requests for output, and settings of the other program's solver. */
const SKIPPED = [
  ...["NODE PRINT", "NODE FILE", "NODE OUTPUT", "EL PRINT", "EL FILE", "ELEMENT OUTPUT", "OUTPUT", "PREPRINT", "PRINT"],
  ...["SECTION PRINT", "SECTION FILE", "FACE PRINT", "CONTACT PRINT", "CONTACT FILE", "CONTACT OUTPUT", "MONITOR"],
  ...["ENERGY PRINT", "ENERGY FILE", "ENERGY OUTPUT", "INTEGRATED OUTPUT", "FILE FORMAT", "TIME POINTS", "CONTROLS"],
];

const TABLE: Record<string, Keyword> = {
  NODE: { ...model, parameters: ["NSET", "SYSTEM", "INPUT"], define: readNodes },
  ELEMENT: { ...model, parameters: ["TYPE", "ELSET", "INPUT"], define: readElements },
  NSET: { parameters: ["NSET", ...SET], define: (...given) => readSets("node", ...given) },
  ELSET: { parameters: ["ELSET", ...SET], define: (...given) => readSets("element", ...given) },
  SURFACE: {
    parameters: ["NAME", "TYPE", "INTERNAL"],
    define: (cards, deck, scope) => {
      for (const card of cards) readSurface(card, deck, scope);
    },
  },
  ORIENTATION: { ...model, parameters: ["NAME", "SYSTEM", "DEFINITION"], define: readOrientations },

  HEADING: { parameters: "any", read: readHeading },
  SYSTEM: { ...model, parameters: [], read: readSystem },
  MATERIAL: { ...model, parameters: ["NAME"], bare: true, read: readMaterial },
  ELASTIC: { ...model, parameters: ["TYPE"], read: readElastic },
  DENSITY: { ...model, parameters: [], read: readDensity },
  EXPANSION: { ...model, parameters: ["TYPE", "ZERO"], read: readExpansion },
  CONDUCTIVITY: { ...model, parameters: ["TYPE"], read: readThermal("conductivity", "the conductivity") },
  "SPECIFIC HEAT": { ...model, parameters: [], read: readThermal("specificHeat", "the specific heat") },
  "SOLID SECTION": { ...model, parameters: ["ELSET", "MATERIAL"], read: readSolidSection },
  "SHELL SECTION": {
    ...model,
    parameters: ["ELSET", "MATERIAL", "COMPOSITE", "SYMMETRIC", "LAYUP", "ORIENTATION", "OFFSET", "SECTIONINTEGRATION"],
    read: readShellSection,
  },
  TRANSFORM: { ...model, parameters: ["NSET", "TYPE"], read: readTransform },
  EQUATION: { ...model, parameters: ["INPUT"], read: readEquation },
  "INITIAL CONDITIONS": { ...model, parameters: ["TYPE", "INPUT"], read: readInitialConditions },
  BOUNDARY: { parameters: ["OP", "TYPE"], read: readBoundary },

  PART: { ...model, parameters: ["NAME"], bare: true },
  "END PART": { ...model, parameters: [], bare: true },
  ASSEMBLY: { ...model, parameters: ["NAME"], bare: true },
  "END ASSEMBLY": { ...model, parameters: [], bare: true },
  INSTANCE: { ...model, parameters: ["NAME", "PART"] },
  "END INSTANCE": { ...model, parameters: [], bare: true },

  STEP: { parameters: ["NAME", "NLGEOM", "INC", "INCF", "AMPLITUDE", "UNSYMM", "EXTRAPOLATION"], read: beginStep },
  // Its increments do not matter to an elastic answer.
  STATIC: { ...step, parameters: ["SOLVER", "DIRECT"], procedure: true },
  FREQUENCY: {
    ...step,
    parameters: ["SOLVER", "EIGENSOLVER", "NORMALIZATION", "STORAGE"],
    procedure: true,
    read: readFrequency,
  },
  BUCKLE: { ...step, parameters: ["SOLVER", "EIGENSOLVER"], procedure: true, read: readBuckle },
  "HEAT TRANSFER": {
    ...step,
    parameters: ["SOLVER", "DIRECT", "STEADYSTATE", "DELTMX"],
    procedure: true,
    read: readHeatTransfer,
  },
  CFLUX: { ...step, parameters: ["OP"], read: readCflux },
  DFLUX: { ...step, parameters: ["OP"], read: readDflux },
  DSFLUX: { ...step, parameters: ["OP"], read: readDflux },
  FILM: { ...step, parameters: ["OP"], read: readFilm },
  SFILM: { ...step, parameters: ["OP"], read: readFilm },
  CLOAD: { ...step, parameters: ["OP"], read: readCload },
  DLOAD: { ...step, parameters: ["OP"], read: readDload },
  DSLOAD: { ...step, parameters: ["OP"], read: readDload },
  TEMPERATURE: { ...step, parameters: ["OP", "INPUT"], read: readTemperature },
  "END STEP": { ...step, parameters: [], bare: true },

  RESTART: { parameters: ["WRITE", "FREQUENCY", "OVERLAY", "NUMBERINTERVAL", "TIMEMARKS"] },
  ...Object.fromEntries(SKIPPED.map((name) => [name, { parameters: "any" }])),
};

export const KEYWORDS = new Map(Object.entries(TABLE).map(([name, keyword]) => [name.replaceAll(" ", ""), keyword]));
