import type { SolidPicture } from "../../../../workers/protocol.ts";
import { add, scale, subtract, type Vec } from "../../../model/geometry/vector.ts";
import { type Eye, project } from "../../state/orbit.ts";
import type { Screen } from "../../state/screen.ts";
import { isCutAway, type Sightlines, sightlinesOf } from "./rays.ts";

/** One look at a solution: where things are on the screen, and which of them the body hides. */
export class Sight {
  constructor(
    readonly eye: Eye,
    readonly solid: SolidPicture | undefined,
    /** The largest displacement, and the factor on it. */
    private readonly reach: number,
    readonly factor: number,
    /** While the body swings, what it hides is judged at rest. */
    private readonly moving: boolean,
  ) {}

  get lines(): Sightlines | undefined {
    return this.solid && sightlinesOf(this.solid, this.moving ? 0 : this.reach * this.factor);
  }

  place(at: Vec, displacement: Vec = [0, 0, 0]): Screen {
    return project(add(at, scale(displacement, this.factor)), this.eye);
  }

  hides(at: Vec, displacement: Vec = [0, 0, 0]): boolean {
    return this.lines?.hides(add(at, scale(displacement, this.moving ? 0 : this.factor)), this.eye) ?? false;
  }

  isCutAway(at: Vec): boolean {
    return this.solid !== undefined && isCutAway(this.solid, at);
  }

  /** That of the nearest vertex, for a mark that has only a place. */
  displacementNear(at: Vec): Vec {
    const { origin = [0, 0, 0], positions = [] } = this.solid ?? {};
    const [x, y, z = 0] = subtract(at, origin);
    let [nearest, least] = [-1, Infinity];
    for (let i = 0; this.factor !== 0 && i < positions.length; i += 3) {
      const off = (positions[i] - x) ** 2 + (positions[i + 1] - y) ** 2 + (positions[i + 2] - z) ** 2;
      if (off < least) [nearest, least] = [i / 3, off];
    }
    return nearest < 0 ? [0, 0, 0] : this.vertex(nearest).displacement;
  }

  /** One of the picture's vertices. */
  vertex(index: number): { at: Vec; displacement: Vec } {
    const { origin = [0, 0, 0], positions = [], displacements = [] } = this.solid ?? {};
    const part = (array: ArrayLike<number>): Vec => [array[3 * index], array[3 * index + 1], array[3 * index + 2]];
    return { at: add(origin, part(positions)), displacement: scale(part(displacements), this.reach) };
  }
}
