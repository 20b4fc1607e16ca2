// The sections of a Gmsh file, versions 2.2 and 4.1.
import { ModelError } from "../../model/finding.ts";
import { quote } from "../../model/spelling.ts";
import { decodeText } from "../text.ts";
import { CELL_TYPES, type CellType, whyUnread } from "./cell-types.ts";
import { Cursor } from "./cursor.ts";

export interface GmshCell {
  number: number;
  type: CellType;
  nodes: number[];
  /** The tags of its physical groups, which are of its own dimension. */
  groups: number[];
}

export interface GmshMesh {
  nodes: Map<number, [x: number, y: number, z: number]>;
  cells: GmshCell[];
  /** By "dimension tag". */
  names: Map<string, string>;
  /** The physical groups of each entity, by "dimension tag". */
  entities: Map<string, number[]>;
}

type Section = (cursor: Cursor, mesh: GmshMesh) => void;

/** A count that is wrong runs into the end of the file, and so takes no memory first. */
function several(count: number, read: () => number): number[] {
  const values: number[] = [];
  while (values.length < count) values.push(read());
  return values;
}

const physicalNames: Section = (cursor, { names }) => {
  for (let left = cursor.countLine(); left > 0; left--) {
    const [, dimension, tag, name] = /^(\d)\s+(\d+)\s+"(.*)"$/.exec(cursor.line()) ?? [];
    if (name === undefined) throw cursor.fault("expected a dimension, a tag and a name in quotes.");
    names.set(`${dimension} ${tag}`, name);
  }
};

function addNode(cursor: Cursor, { nodes }: GmshMesh, number: number): void {
  const at: [number, number, number] = [cursor.real(), cursor.real(), cursor.real()];
  if (nodes.has(number)) throw cursor.fault(`node ${number} is listed twice.`);
  nodes.set(number, at);
}

function addCell(
  cursor: Cursor,
  mesh: GmshMesh,
  number: number,
  code: number,
  groups: number[],
  node: () => number,
): void {
  const type = CELL_TYPES.get(code);
  if (!type) throw cursor.fault(`element ${number} cannot be used: ${whyUnread(code)}`);
  const nodes = several(type.nodes, node);
  const missing = nodes.find((each) => !mesh.nodes.has(each));
  if (missing !== undefined) throw cursor.fault(`element ${number} uses node ${missing}, which is not listed.`);
  mesh.cells.push({ number, type, nodes, groups });
}

const nodes2 =
  (parametric: boolean): Section =>
  (cursor, mesh) => {
    for (let left = cursor.countLine(); left > 0; left--) {
      addNode(cursor, mesh, cursor.natural(cursor.integer()));
      const [dimension] = parametric ? [cursor.integer(), cursor.integer()] : [0];
      several(dimension % 3, () => cursor.real());
    }
  };

const elements2: Section = (cursor, mesh) => {
  const integer = (): number => cursor.integer();
  for (let left = cursor.countLine(); left > 0; ) {
    // In binary, a run of elements shares its type and its number of tags.
    const shared = cursor.binary && several(3, integer);
    for (let run = cursor.natural(shared?.[1] ?? 1); run > 0; run--, left--) {
      const number = cursor.natural(integer());
      const [code, tags] = shared ? [shared[0], shared[2]] : [integer(), integer()];
      const [group = 0] = several(tags, integer);
      addCell(cursor, mesh, number, code, group === 0 ? [] : [Math.abs(group)], integer);
    }
  }
};

const entities4: Section = (cursor, { entities }) => {
  const tags = (): number[] => several(cursor.size(), () => cursor.integer());
  for (const [dimension, count] of several(4, () => cursor.size()).entries()) {
    for (let left = count; left > 0; left--) {
      const tag = cursor.integer();
      several(dimension === 0 ? 3 : 6, () => cursor.real());
      entities.set(`${dimension} ${tag}`, [...new Set(tags().map(Math.abs))]);
      if (dimension > 0) tags();
    }
  }
};

/** Version 4 lists nodes and elements in a block for each entity. */
function eachBlock(cursor: Cursor, read: (dimension: number, tag: number, kind: number, count: number) => void): void {
  for (let [left] = several(4, () => cursor.size()); left > 0; left--)
    read(cursor.integer(), cursor.integer(), cursor.integer(), cursor.size());
}

const nodes4: Section = (cursor, mesh) =>
  eachBlock(cursor, (dimension, _, parametric, count) => {
    for (const number of several(count, () => cursor.size())) {
      addNode(cursor, mesh, number);
      several(parametric ? dimension : 0, () => cursor.real());
    }
  });

const elements4: Section = (cursor, mesh) =>
  eachBlock(cursor, (dimension, tag, code, count) => {
    const groups = mesh.entities.get(`${dimension} ${tag}`) ?? [];
    for (let left = count; left > 0; left--) addCell(cursor, mesh, cursor.size(), code, groups, () => cursor.size());
  });

const partitioned: Section = (cursor) => {
  throw cursor.fault("this mesh is partitioned. Save it whole.");
};

const VERSIONS: Record<string, Record<string, Section>> = {
  "2": { $PhysicalNames: physicalNames, $Nodes: nodes2(false), $ParametricNodes: nodes2(true), $Elements: elements2 },
  "4.1": {
    $PhysicalNames: physicalNames,
    $Entities: entities4,
    $PartitionedEntities: partitioned,
    $Nodes: nodes4,
    $Elements: elements4,
  },
};

/** Reads `$MeshFormat`, and gives the sections of that version. */
function readFormat(cursor: Cursor): Record<string, Section> {
  const [version, kind, width] = cursor.line().split(/\s+/);
  const key = /^2(\.[012])?$/.test(version) ? "2" : version;
  if (!Object.hasOwn(VERSIONS, key))
    throw cursor.fault(
      `this is version ${quote(version.slice(0, 10))}, and Hourglass reads 2.2 and 4.1. Save it again with "-format msh41".`,
    );
  if (kind === "1") {
    if (width !== "8" && (width !== "4" || key === "2")) throw cursor.fault("its data size must be 8.");
    cursor.binary = { littleEndian: true, sizeBytes: Number(width) };
    const one = cursor.integer();
    if (one !== 1 && one !== 2 ** 24)
      throw cursor.fault("its binary data is damaged, as by a transfer that changes line ends.");
    cursor.binary.littleEndian = one === 1;
  }
  return VERSIONS[key];
}

/** A text file may have been saved with a byte-order mark, or as UTF-16. */
const asSaved = (bytes: Uint8Array): Uint8Array =>
  bytes[0] === 0x24 && bytes[1] !== 0 ? bytes : new TextEncoder().encode(decodeText(bytes).text);

export function readSections(bytes: Uint8Array): GmshMesh {
  const cursor = new Cursor(asSaved(bytes));
  const mesh: GmshMesh = { nodes: new Map(), cells: [], names: new Map(), entities: new Map() };
  let sections: Record<string, Section> | undefined;
  while (!cursor.isAtEnd) {
    const heading = cursor.line();
    if (!sections && heading !== "$MeshFormat" && heading !== "$Comments") break;
    if (!/^\$\w+$/.test(heading))
      throw cursor.fault(`expected the next section after its end, but found ${quote(heading.slice(0, 30))}.`);
    const end = `$End${heading.slice(1)}`;
    cursor.section = heading;
    if (heading === "$MeshFormat") sections = readFormat(cursor);
    else if (sections?.[heading]) sections[heading](cursor, mesh);
    else cursor.skipTo(end);
    if (cursor.line() !== end)
      throw cursor.fault(`expected ${end}: the file is cut here, or has more entries than its counts say.`);
  }
  if (!sections)
    throw new ModelError("Line 1: this is not a Gmsh mesh of version 2.2 or 4.1, which starts with $MeshFormat.");
  if (mesh.cells.length === 0)
    throw cursor.fault("the file ends with no elements: it is cut short, or was saved before it was meshed.");
  return mesh;
}
