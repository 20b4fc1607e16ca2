// A trapezoid in boxes. x points downstream from the root's leading edge, and y along the span.

export interface Trapezoid {
  span: number;
  rootChord: number;
  tipChord: number;
  /** The x of the tip's leading edge. */
  setback: number;
}

export interface Box {
  y: number;
  halfWidth: number;
  /** At its middle. */
  chord: number;
  area: number;
  /** The x of its load, at a quarter of its chord; and of the place where the flow follows it, at three quarters. */
  loadX: number;
  tangentX: number;
  /** dx/dy along its quarter-chord line. */
  sweep: number;
}

export interface Lattice extends Trapezoid {
  chordwise: number;
  spanwise: number;
  /** The root is on a wall, or on the plane of symmetry of a pair of wings. */
  wall: boolean;
  /** Strip after strip from the root, each from its leading edge. */
  boxes: Box[];
}

export const chordAt = ({ span, rootChord, tipChord }: Trapezoid, y: number): number =>
  rootChord + ((tipChord - rootChord) * y) / span;

export const areaOf = ({ span, rootChord, tipChord }: Trapezoid): number => (span * (rootChord + tipChord)) / 2;

export function latticeOf(shape: Trapezoid, chordwise: number, spanwise: number, wall: boolean): Lattice {
  const { span, rootChord, tipChord, setback } = shape;
  const xAt = (share: number, y: number): number => (setback * y) / span + share * chordAt(shape, y);
  const boxes = Array.from({ length: chordwise * spanwise }, (_, i): Box => {
    const y = ((Math.floor(i / chordwise) + 0.5) * span) / spanwise;
    const [load, tangent] = [0.25, 0.75].map((share) => ((i % chordwise) + share) / chordwise);
    const [chord, width] = [chordAt(shape, y) / chordwise, span / spanwise];
    const sweep = (xAt(load, span) - xAt(load, 0)) / span;
    return {
      y,
      halfWidth: width / 2,
      chord,
      area: chord * width,
      loadX: xAt(load, y),
      tangentX: xAt(tangent, y),
      sweep,
    };
  });
  return { span, rootChord, tipChord, setback, chordwise, spanwise, wall, boxes };
}
