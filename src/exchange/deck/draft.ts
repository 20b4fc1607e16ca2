// A deck while it is written: its lines, its names and its numbers.
import { Discretization } from "../../engine/analysis/discretization.ts";
import { cellCount, type Facet, type Mesh, nodeCount } from "../../engine/mesh/mesh.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { reals, rows, SafeNames } from "./text.ts";

/** CalculiX sizes its arrays by the highest number. */
const HIGHEST_NUMBER = 50_000_000;

export class Draft {
  readonly discretization: Discretization;
  /** By the part of the deck that they go in. */
  readonly lines: Record<"nodes" | "elements" | "sets" | "properties" | "supports" | "boundaries" | "loads", string[]> =
    {
      nodes: [],
      elements: [],
      sets: [],
      properties: [],
      supports: [],
      boundaries: [],
      loads: [],
    };
  /** A deck has a name space for each. */
  readonly names = {
    node: new SafeNames(),
    element: new SafeNames(),
    surface: new SafeNames(),
    material: new SafeNames(),
  };
  readonly allNodes = this.names.node.claim("Nall");
  /** The deck's number for each node, and for each block's cells. */
  readonly nodeNumbers: number[];
  readonly cellNumbers: number[][];
  readonly blockNames: string[];
  /** The sets of nodes, by their names in the deck. */
  readonly nodeSets = new Map<string, number[]>();
  /** The deck's names for the model's surfaces. */
  readonly surfaces = new Map<string, string>();
  /** The elements that a CENTRIF is on. */
  readonly spun = new Set<number>();
  /** The axes of the nodes that have a *TRANSFORM. */
  readonly frames = new Map<number, Vec[]>();
  /** The normals of those that are held or turned, where the surface is smooth. */
  readonly normals = new Map<number, Vec>();
  /** By DOF: the nodal forces on a plate or a shell, which wait until its nodes have their axes. */
  readonly shellForces: Float64Array;
  /** The names of the shells' orientations, by their data. */
  readonly orientations = new Map<string, string>();
  private readonly highest = { node: 0, element: 0 };

  constructor(
    readonly problem: Problem,
    readonly mesh: Mesh,
    readonly remarks: Set<string>,
  ) {
    this.discretization = new Discretization(mesh, problem);
    this.shellForces = new Float64Array(this.discretization.dofCount);
    this.nodeNumbers = this.numbers("node", nodeCount(mesh), mesh.nodeNumbers);
    this.blockNames = mesh.blocks.map(({ name }) => this.names.element.claim(name));
    const counts = mesh.blocks.map(cellCount);
    const cells = this.numbers(
      "element",
      counts.reduce((a, b) => a + b, 0),
      mesh.cellNumbers?.flat(),
    );
    let next = 0;
    this.cellNumbers = counts.map((count) => {
      next += count;
      return cells.slice(next - count, next);
    });
  }

  /** An explicit mesh keeps its own numbers if a deck can hold them. */
  private numbers(entity: "node" | "element", count: number, own?: string[]): number[] {
    const given = own?.map(Number);
    const fits = given?.length === count && given.every((number) => number >= 1 && number <= HIGHEST_NUMBER);
    if (given && !fits)
      this.remarks.add(`The ${entity}s are numbered afresh from 1, since CalculiX cannot take their own numbers.`);
    const numbers = fits ? given : Array.from({ length: count }, (_, i) => i + 1);
    this.highest[entity] = numbers.reduce((a, b) => Math.max(a, b), 0);
    return numbers;
  }

  newElement(): number {
    return ++this.highest.element;
  }

  /** A node that the mesh does not have. Returns its number. */
  newNode(at: Iterable<number>): number {
    this.lines.nodes.push(`*NODE\n${++this.highest.node}, ${reals(at)}`);
    return this.highest.node;
  }

  nodeSet(wanted: string, nodes: Iterable<number>): string {
    const [name, members] = [this.names.node.claim(wanted), [...new Set(nodes)]];
    this.nodeSets.set(name, members);
    this.lines.sets.push(`*NSET, NSET=${name}`, rows(members.map((node) => this.nodeNumbers[node])));
    return name;
  }

  /** By the deck's numbers. CalculiX would load an element twice that a set lists twice. */
  elementSet(wanted: string, numbers: number[]): string {
    const name = this.names.element.claim(wanted);
    this.lines.sets.push(`*ELSET, ELSET=${name}`, rows([...new Set(numbers)]));
    return name;
  }

  surface(wanted: string, facets: Facet[]): string {
    const name = this.names.surface.claim(wanted);
    const faces = new Set(facets.map(({ block, cell, side }) => `${this.cellNumbers[block][cell]}, S${side + 1}`));
    this.lines.sets.push(`*SURFACE, NAME=${name}, TYPE=ELEMENT`, [...faces].join("\n"));
    return name;
  }
}
