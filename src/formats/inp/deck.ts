// What the keywords of a deck have said so far. Numbers here are those of the model, after any renumbering.

import type { AnalysisEntry } from "../../model/analyses/analyses.ts";
import { familyOf } from "../../model/analyses/scalar.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { MaterialEntry } from "../../model/schema.ts";
import type { Card } from "./cards.ts";
import type { ElementType } from "./element-types.ts";
import { faultAt, type Line } from "./lines.ts";

export interface DeckElement {
  type: ElementType;
  nodes: number[];
  line: Line;
  section?: DeckSection;
}

export interface DeckSection {
  set: NamedSet;
  material: string;
  /** A thickness, or a bar's area. */
  size?: number;
  /** Only a *SHELL SECTION has them, and has one at least. */
  plies?: DeckPly[];
  line: Line;
}

export interface DeckPly {
  thickness: number;
  material: string;
  orientation?: Orientation;
  /** In degrees about the normal, on top of that. */
  angle: number;
  line: Line;
}

export interface Orientation {
  axes: Vec[];
  /** The axis that its second line names, from 0. */
  about?: number;
  line: Line;
}

export interface DeckMaterial {
  name: string;
  line: Line;
  elastic?: MaterialEntry;
  density?: number;
  conductivity?: number;
  specificHeat?: number;
  /** One, or one for each axis. */
  expansion?: number[];
}

/** A set that counts how often it has listed each member, since CalculiX loads a member that often. */
export class Members extends Set<number> {
  private repeats?: Map<number, number>;

  times(member: number): number {
    return this.repeats?.get(member) ?? 1;
  }

  list(member: number, times = 1): this {
    const { size } = this;
    const total = times + (this.add(member).size > size ? 0 : this.times(member));
    if (total > 1) this.repeats = (this.repeats ?? new Map()).set(member, total);
    return this;
  }
}

export interface NamedSet {
  name: string;
  members: Members;
  /** Its members count in the order in which they were listed. */
  unsorted?: boolean;
}

/** The deck itself, or one instance of a part. Each has its own numbers and its own names for sets. */
export interface Scope {
  /** Empty for the deck itself. */
  name: string;
  cards: Card[];
  /** From the part's axes to the assembly's. */
  place?: (at: Vec) => Vec;
  /** Its own numbers, and what is added to them to give the model's. */
  numbers: Record<Entity, Numbering>;
}

export interface Numbering {
  own: ReadonlyMap<number, unknown>;
  offset: number;
}

export type Entity = "node" | "element";

export interface Given {
  value: number;
  line: Line;
  /** The step that last gave it, from 1. */
  step: number;
}

export interface BodyLoad extends Given {
  type: "gravity" | "spin";
  elements: Set<number>;
  /** Of unit length: gravity's direction, or the axis. A spin's value is the square of its rate. */
  direction: Vec;
  center: Vec;
}

export interface Term {
  node: number;
  /** From 0, along the node's own axes. */
  dof: number;
  factor: number;
}

/** A node's DOF or an element's side, counted from 0, as one number. */
export const slot = (owner: number, index: number): number => 8 * owner + index;
export const ownerOf = (key: number): number => Math.floor(key / 8);
export const indexOf = (key: number): number => key % 8;
/** A shell's bottom and top count as sides, after its edges. */
export const [SNEG, SPOS] = [6, 7];

/** Sets and instances multiply what a file lists. This many entries take a few seconds. */
const MOST_ENTRIES = 12_000_000;

export class Deck {
  title?: string;
  readonly remarks = new Set<string>();
  /** By key. */
  readonly instances = new Map<string, Scope>();
  nodes = new Map<number, Vec>();
  elements = new Map<number, DeckElement>();
  readonly highest: Record<Entity, number> = { node: 0, element: 0 };
  /** By key. The members of a surface of faces are slots. */
  readonly sets: Record<Entity | "faces" | "surfaceNodes", Map<string, NamedSet>> = {
    node: new Map(),
    element: new Map(),
    faces: new Map(),
    surfaceNodes: new Map(),
  };
  readonly materials = new Map<string, DeckMaterial>();
  /** The one that the last *MATERIAL began. */
  material?: DeckMaterial;
  readonly orientations = new Map<string, Orientation>();
  hasShells = false;
  /** The first line that gives a node a normal. */
  nodalNormal?: Line;
  /** The axes of the nodes that have their own. */
  readonly axes = new Map<number, Vec[]>();
  readonly equations: { terms: Term[]; line: Line }[] = [];
  readonly initialTemperatures = new Map<number, number>();

  /** A step that is not one of linear statics. */
  procedure?: { line: Line; title: string; analysis: AnalysisEntry };
  /** The lines of a *STEP that has NLGEOM, and of one that has AMPLITUDE=RAMP. */
  nlgeom?: Line;
  ramp?: Line;
  /** The current step, and its keywords so far. */
  step = 0;
  readonly seen = new Set<string>();
  /** What acts at the end of the current step. The first four are by slot. */
  readonly boundaries = new Map<number, Given>();
  readonly forces = new Map<number, Given>();
  readonly pressures = new Map<number, Given>();
  readonly surfacePressures = new Map<number, Given>();
  readonly bodyLoads = new Map<string, BodyLoad>();
  readonly temperatures = new Map<number, Given & { gradient?: number }>();

  /** Of heat transfer: by node, by node, by slot, by element and by slot. */
  readonly heat = {
    temperatures: new Map<number, Given>(),
    powers: new Map<number, Given>(),
    fluxes: new Map<number, Given>(),
    sources: new Map<number, Given>(),
    films: new Map<number, Given & { h: number }>(),
  };

  private entries = 0;

  get isThermal(): boolean {
    return familyOf(this.procedure ?? {}) === "heat";
  }

  /** CalculiX cannot read instances, so where the two programs differ, a deck that has some means what Abaqus does. */
  get isForAbaqus(): boolean {
    return this.instances.size > 0;
  }

  /** Call this before going through so many entries, so that a short file cannot ask for endless work. */
  spend(count: number, line: Line): void {
    this.entries += count;
    if (this.entries > MOST_ENTRIES)
      throw faultAt(line, "by here the deck's sets and instances come to more entries than Hourglass can hold.");
  }
}
