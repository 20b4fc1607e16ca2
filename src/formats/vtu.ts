// VTK's XML file of an unstructured grid, which ParaView opens.
import { escaped, toBase64 } from "./markup.ts";

export interface GridArray {
  name: string;
  values: ArrayLike<number>;
  /** Values for each point or cell. */
  components?: number;
  whole?: boolean;
}

export interface Grid {
  /** x, y and z of each. */
  points: number[];
  connectivity: number[];
  /** Where each cell's points end in `connectivity`. */
  offsets: number[];
  types: number[];
  pointData: GridArray[];
  cellData: GridArray[];
  /** About the whole grid. */
  fieldData: GridArray[];
}

/** In base 64, after its length in bytes, so that every digit is kept. */
function dataArray({ name, values, components = 1, whole }: GridArray, more = ""): string {
  const view = new DataView(new ArrayBuffer(8 * (values.length + 1)));
  view.setBigUint64(0, BigInt(8 * values.length), true);
  for (let i = 0; i < values.length; i++) {
    if (whole) view.setBigInt64(8 * (i + 1), BigInt(values[i]), true);
    else view.setFloat64(8 * (i + 1), values[i], true);
  }
  const width = components > 1 ? ` NumberOfComponents="${components}"` : "";
  return tag(`type="${whole ? "Int64" : "Float64"}" Name="${escaped(name)}"${width}${more}`, view);
}

const tag = (attributes: string, { buffer }: DataView): string =>
  `<DataArray ${attributes} format="binary">${toBase64(new Uint8Array(buffer))}</DataArray>\n`;

function cellTypes(types: number[]): string {
  const view = new DataView(new ArrayBuffer(8 + types.length));
  view.setBigUint64(0, BigInt(types.length), true);
  new Uint8Array(view.buffer).set(types, 8);
  return tag('type="UInt8" Name="types"', view);
}

export function* writeVtu(grid: Grid): Generator<string> {
  const has = (name: string): boolean => grid.pointData.some((array) => array.name === name);
  const active = Object.entries({ Scalars: "mises", Vectors: "displacement", Tensors: "stress" })
    .filter(([, name]) => has(name))
    .map(([role, name]) => ` ${role}="${name}"`);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">\n';
  yield "<UnstructuredGrid>\n<FieldData>\n";
  for (const array of grid.fieldData) yield dataArray(array, ` NumberOfTuples="${array.values.length}"`);
  yield `</FieldData>\n<Piece NumberOfPoints="${grid.points.length / 3}" NumberOfCells="${grid.types.length}">\n`;
  yield `<Points>\n${dataArray({ name: "Points", values: grid.points, components: 3 })}</Points>\n<Cells>\n`;
  for (const name of ["connectivity", "offsets"] as const) yield dataArray({ name, values: grid[name], whole: true });
  yield `${cellTypes(grid.types)}</Cells>\n<PointData${active.join("")}>\n`;
  for (const array of grid.pointData) yield dataArray(array);
  yield "</PointData>\n<CellData>\n";
  for (const array of grid.cellData) yield dataArray(array);
  yield "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}
