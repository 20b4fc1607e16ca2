// Near the tip of a wedge, stresses vary as r^(λ - 1), with λ a root of an equation in its angle (Williams 1952).

export type Face = "free" | "fixed" | "roller";

type Complex = [real: number, imaginary: number];

const sine = ([x, y]: Complex, factor: number): Complex => [
  Math.sin(factor * x) * Math.cosh(factor * y),
  Math.cos(factor * x) * Math.sinh(factor * y),
];
const square = ([x, y]: Complex): Complex => [x * x - y * y, 2 * x * y];
const mix = (a: number, p: Complex, b: number, q: Complex, constant = 0): Complex => [
  a * p[0] + b * q[0] + constant,
  a * p[1] + b * q[1],
];

function equationsOf(faces: Face[], angle: number, kappa: number): ((lambda: Complex) => Complex)[] {
  const either = (weight: number): ((lambda: Complex) => Complex)[] =>
    [1, -1].map((sign) => (lambda) => mix(weight, sine(lambda, angle), sign * Math.sin(angle), lambda));
  switch (faces.toSorted().join()) {
    case "free,free":
      return either(1);
    case "fixed,fixed":
      return either(kappa);
    case "fixed,free":
      return [
        (lambda) =>
          mix(kappa, square(sine(lambda, angle)), Math.sin(angle) ** 2, square(lambda), -((kappa + 1) ** 2) / 4),
      ];
    // A roller is a line of symmetry, so the wedge is half of one of twice the angle.
    case "free,roller":
      return [(lambda) => mix(1, sine(lambda, 2 * angle), Math.sin(2 * angle), lambda)];
    case "fixed,roller":
      return [(lambda) => mix(kappa, sine(lambda, 2 * angle), -Math.sin(2 * angle), lambda)];
    default:
      return [1, -1].map(
        (sign) =>
          ([x, y]) =>
            sine([x + sign, y], angle),
      );
  }
}

function newton(f: (lambda: Complex) => Complex, start: Complex): Complex | undefined {
  let lambda = start;
  for (let step = 0; step < 40; step++) {
    const value = f(lambda);
    if (Math.hypot(...value) < 1e-12) return lambda;
    const [a, b] = mix(1e6, f([lambda[0] + 1e-6, lambda[1]]), -1e6, value);
    lambda = [
      lambda[0] - (value[0] * a + value[1] * b) / (a * a + b * b),
      lambda[1] - (value[1] * a - value[0] * b) / (a * a + b * b),
    ];
  }
  return undefined;
}

/** The least real part of λ above 0; or 1 where there is none below that, and the stress is finite. κ is Kolosov's constant. */
export function wedgeExponent(faces: [Face, Face], angle: number, kappa: number): number {
  const starts = [0.1, 0.25, 0.4, 0.55, 0.7, 0.85].flatMap((real) =>
    [0, 0.15].map((imaginary): Complex => [real, imaginary]),
  );
  const roots = equationsOf(faces, angle, kappa).flatMap((f) => starts.map((start) => newton(f, start)?.[0] ?? 1));
  return Math.min(1, ...roots.filter((root) => root > 0.01));
}
