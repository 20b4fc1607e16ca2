// The shapes of members' sections.

/**
 * Saint-Venant's series for a solid rectangle whose sides are in the ratio `aspect`. The greatest shear stress, in the
 * middle of a long side, is T `arm` / J.
 */
export function rectangleInTorsion(area: number, aspect: number): { J: number; arm: number } {
  const ratio = Math.max(aspect, 1 / aspect);
  const short = Math.sqrt(area / ratio);
  // Σ 1 / n⁵ over the odd numbers. What tanh takes off it dies away within a few terms.
  let [stiffness, stress] = [1.0045237627951396, 0];
  for (let n = 1; n < 12; n += 2) {
    const x = (n * Math.PI * ratio) / 2;
    stiffness -= (1 - Math.tanh(x)) / n ** 5;
    stress += 1 / (n * n * Math.cosh(x));
  }
  return {
    J: ((area * short ** 2) / 3) * (1 - (192 * stiffness) / (Math.PI ** 5 * ratio)),
    arm: short * (1 - (8 * stress) / Math.PI ** 2),
  };
}

/** Only a circle or a ring does not warp, and so has the polar moment for its J. Tables round to about 1 %. */
export const isRound = ({ I, Iy, J }: { I: number; Iy: number; J: number }): boolean =>
  Math.abs(I - Iy) <= 0.01 * I && Math.abs(I + Iy - J) <= 0.01 * J;

/** The keys of a member that a shape settles. */
export type ShapeProperties = Record<"area" | "I" | "Iy" | "J" | "depth" | "width" | "shearArea", number>;

export interface Shape {
  title: string;
  /** Its dimensions, each with its usual share of the first. */
  dimensions: [label: string, share: number][];
  /** Undefined if its walls do not fit within it. */
  properties(dimensions: number[]): ShapeProperties | undefined;
}

/** A rectangle less a void that is `hollow` deep and `gap` wide in all. */
const hollowed = (
  depth: number,
  width: number,
  hollow: number,
  gap: number,
): Omit<ShapeProperties, "Iy" | "J" | "shearArea"> => ({
  area: depth * width - hollow * gap,
  I: (width * depth ** 3 - gap * hollow ** 3) / 12,
  depth,
  width,
});

/** Its shear area is Cowper's (1966), with ν = 0.3. */
function ring(outer: number, inner: number): ShapeProperties {
  const [area, I] = [(Math.PI * (outer ** 2 - inner ** 2)) / 4, (Math.PI * (outer ** 4 - inner ** 4)) / 64];
  const m2 = (inner / outer) ** 2;
  const shearArea = (area * 7.8 * (1 + m2) ** 2) / (8.8 * (1 + m2) ** 2 + 23.6 * m2);
  return { area, I, Iy: I, J: 2 * I, depth: outer, width: outer, shearArea };
}

/** Corners are sharp. The J of a box and of an I is that of thin walls, and their webs take the shear. */
export const SHAPES = {
  rectangle: {
    title: "Rectangle",
    dimensions: [
      ["Depth", 1],
      ["Width", 0.5],
    ],
    properties: ([d, b]) => ({
      ...hollowed(d, b, 0, 0),
      Iy: (d * b ** 3) / 12,
      J: rectangleInTorsion(d * b, d / b).J,
      shearArea: (d * b) / 1.2,
    }),
  },
  round: { title: "Round bar", dimensions: [["Diameter", 1]], properties: ([d]) => ring(d, 0) },
  tube: {
    title: "Tube",
    dimensions: [
      ["Diameter", 1],
      ["Wall", 0.05],
    ],
    properties: ([d, t]) => (2 * t < d ? ring(d, d - 2 * t) : undefined),
  },
  box: {
    title: "Box",
    dimensions: [
      ["Depth", 1],
      ["Width", 0.5],
      ["Wall", 0.04],
    ],
    properties: ([d, b, t]) =>
      2 * t < Math.min(d, b)
        ? {
            ...hollowed(d, b, d - 2 * t, b - 2 * t),
            Iy: hollowed(b, d, b - 2 * t, d - 2 * t).I,
            J: (2 * t * ((d - t) * (b - t)) ** 2) / (d + b - 2 * t),
            shearArea: 2 * (d - t) * t,
          }
        : undefined,
  },
  i: {
    title: "I-section",
    dimensions: [
      ["Depth", 1],
      ["Width", 0.5],
      ["Flange", 0.04],
      ["Web", 0.025],
    ],
    properties: ([d, b, flange, web]) =>
      2 * flange < d && web < b
        ? {
            ...hollowed(d, b, d - 2 * flange, b - web),
            Iy: (2 * flange * b ** 3 + (d - 2 * flange) * web ** 3) / 12,
            J: (2 * b * flange ** 3 + (d - flange) * web ** 3) / 3,
            shearArea: (d - flange) * web,
          }
        : undefined,
  },
} satisfies Record<string, Shape>;
export type ShapeName = keyof typeof SHAPES;
