import type { Grid, GridArray } from "../formats/vtu.ts";
import type { Vec } from "../model/geometry/vector.ts";

export type Values = Record<string, number | ArrayLike<number>>;

/** Arrays that grow a row at a time. What a row does not have is NaN, which ParaView leaves uncoloured. */
class Columns {
  count = 0;
  private readonly columns = new Map<string, { values: number[]; components: number }>();

  add(row: Values): number {
    for (const name in row) {
      const value = row[name];
      const components = typeof value === "number" ? 1 : value.length;
      const column = this.columns.get(name) ?? { values: [], components };
      this.columns.set(name, column);
      while (column.values.length < this.count * components) column.values.push(Number.NaN);
      for (let k = 0; k < components; k++) column.values.push(typeof value === "number" ? value : value[k]);
    }
    return this.count++;
  }

  arrays(): GridArray[] {
    return [...this.columns].map(([name, { values, components }]) => {
      while (values.length < this.count * components) values.push(Number.NaN);
      return { name, values, components, whole: ["node", "element", "region"].includes(name) };
    });
  }
}

export const inSpace = ([x, y, z = 0]: Vec): number[] => [x, y, z];

export class GridBuilder {
  private readonly grid = { points: [] as number[], connectivity: [] as number[], offsets: [] as number[] };
  private readonly types: number[] = [];
  private readonly pointData = new Columns();
  private readonly cellData = new Columns();

  point(at: Vec, values: Values): number {
    this.grid.points.push(...inSpace(at));
    return this.pointData.add(values);
  }

  cell(type: number, points: number[], values: Values): void {
    this.grid.offsets.push(this.grid.connectivity.push(...points));
    this.types.push(type);
    this.cellData.add(values);
  }

  finish(fieldData: GridArray[]): Grid {
    const { grid, types, pointData, cellData } = this;
    return { ...grid, types, pointData: pointData.arrays(), cellData: cellData.arrays(), fieldData };
  }
}
