// The polynomials in ξ and η from which thin plates take their deflection.

/** A sum of terms factor × ξᵃ ηᵇ. */
export type Polynomial = [factor: number, a: number, b: number][];

/** "21" is ξ² η. */
const monomials = (powers: string): Polynomial[] => powers.split(" ").map(([a, b]) => [[1, Number(a), Number(b)]]);

const product = (p: Polynomial, q: Polynomial): Polynomial =>
  p.flatMap(([f, a, b]) => q.map(([g, c, d]): Polynomial[0] => [f * g, a + c, b + d]));
const inXi = (...factors: number[]): Polynomial => factors.map((factor, a) => [factor, a, 0]);
const swapped = (p: Polynomial): Polynomial => p.map(([factor, a, b]) => [factor, b, a]);

const CUBIC = "00 10 01 20 11 02 30 21 12 03";

/** Adini and Clough (1960), and Melosh (1963). */
export const ACM = monomials(`${CUBIC} 31 13`);

/** Bogner, Fox and Schmit (1965): a cubic in ξ times a cubic in η. */
export const BFS = monomials(`${CUBIC} 31 13 22 32 23 33`);

// The rest are those of Mahran, ELsabbagh and Negm (2017).
const third: Polynomial = [...inXi(1, -1), [-1, 0, 1]];
export const LINTRI = [
  ...monomials("00 10 01 20 11 02 12"),
  product(inXi(0, 0, 1), third),
  product(swapped(inXi(0, 1)), product(third, third)),
];

const step = swapped(inXi(0, 3, 0, -1));
export const MKQ12 = [
  ...monomials("00 10 01 11 20 02 30 03"),
  ...[inXi(-1, 0, 1), inXi(0, -1, 0, 1)].flatMap((bubble) => [product(bubble, step), swapped(product(bubble, step))]),
];

export const QUAD8NOD = monomials(`${CUBIC} 40 31 13 04 50 41 32 23 14 05 51 42 24 15`);
export const QUAD9NOD = [...QUAD8NOD, ...monomials("52 25"), monomials("22 33").flat()];
