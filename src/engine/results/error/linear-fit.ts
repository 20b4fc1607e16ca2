import { addScaled } from "../../elements/products.ts";
import type { Patches, RawStresses } from "./patches.ts";
import type { Samples } from "./samples.ts";

/**
 * The least-squares plane through the one sample of each linear cell round a vertex, read at that vertex. Nearly all
 * patches of a linear mesh are such, and this has a closed form: sample i, at d from the samples' centre, has the weight
 * 1/n + d · M⁻¹ v, where M = Σ d dᵀ and the vertex is at v. Returns false if the samples do not span the space.
 */
export function fitAtVertex(
  { discretization, slots, components }: RawStresses,
  { around, firstAround }: Patches,
  { first, values }: Samples,
  vertex: number,
  stresses: Float64Array,
): boolean {
  const { coordinates, dimension } = discretization.mesh;
  const node = dimension * slots.nodes[vertex];
  const solid = dimension === 3;
  const n = firstAround[vertex + 1] - firstAround[vertex];
  // Measured from the vertex, which is then at minus the centre.
  let cx = 0;
  let cy = 0;
  let cz = 0;
  let xx = 0;
  let yy = 0;
  let zz = solid ? 0 : 1;
  let xy = 0;
  let yz = 0;
  let zx = 0;
  for (let i = firstAround[vertex]; i < firstAround[vertex + 1]; i++) {
    const at = first[around[i]];
    const x = values[at] - coordinates[node];
    const y = values[at + 1] - coordinates[node + 1];
    const z = solid ? values[at + 2] - coordinates[node + 2] : 0;
    cx += x / n;
    cy += y / n;
    cz += z / n;
    xx += x * x;
    yy += y * y;
    zz += z * z;
    xy += x * y;
    yz += y * z;
    zx += z * x;
  }
  xx -= n * cx * cx;
  yy -= n * cy * cy;
  zz -= n * cz * cz;
  xy -= n * cx * cy;
  yz -= n * cy * cz;
  zx -= n * cz * cx;
  const ofXy = yz * zx - xy * zz;
  const ofZx = xy * yz - yy * zx;
  const ofYz = xy * zx - xx * yz;
  const det = xx * (yy * zz - yz * yz) + xy * ofXy + zx * ofZx;
  if (!(det > 1e-6 * xx * yy * zz)) return false;
  const gx = -((yy * zz - yz * yz) * cx + ofXy * cy + ofZx * cz) / det;
  const gy = -(ofXy * cx + (xx * zz - zx * zx) * cy + ofYz * cz) / det;
  const gz = -(ofZx * cx + ofYz * cy + (xx * yy - xy * xy) * cz) / det;
  for (let i = firstAround[vertex]; i < firstAround[vertex + 1]; i++) {
    const at = first[around[i]];
    const depth = solid ? gz * (values[at + 2] - coordinates[node + 2] - cz) : 0;
    const weight =
      1 / n + gx * (values[at] - coordinates[node] - cx) + gy * (values[at + 1] - coordinates[node + 1] - cy) + depth;
    addScaled(weight, values, at + dimension, stresses, vertex * components, components);
  }
  return true;
}
