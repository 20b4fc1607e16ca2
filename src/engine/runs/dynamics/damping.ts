import { fault } from "../../../model/expression/scope.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { settingItem, settingOf } from "../../../model/resolve/settings.ts";

/** C = α M + β K. */
export interface Rayleigh {
  alpha: number;
  beta: number;
}

export const hertzText = (omega: number, { model }: Problem): string =>
  formatNumber(omega / (2 * Math.PI)) + (model.units === "none" ? "" : " Hz");

export const ratioAt = ({ alpha, beta }: Rayleigh, omega: number): number => (alpha / omega + beta * omega) / 2;

export function givenDamping(problem: Problem): Rayleigh & { ratio?: number } {
  const [ratio, alpha = 0, beta = 0] = ["damping", "massDamping", "stiffnessDamping"].map((key) => {
    const value = settingOf(problem, key);
    const item = settingItem(problem.model, key);
    if (value !== undefined && value < 0) throw fault(item, `it cannot be below 0, but is ${value}.`);
    if (value !== undefined && key === "damping" && value > 1)
      throw fault(
        item,
        `it is a share of critical damping, up to 1, but is ${value}. Write 2 % as 0.02, or with its sign.`,
      );
    return value;
  });
  return { ratio, alpha, beta };
}

/** The damping that is given, where a ratio holds at the two lowest frequencies that are excited, and in words. */
export function rayleighOf(problem: Problem, [low, ...others]: number[]): Rayleigh & { facts: [string, string][] } {
  const { ratio = 0, ...given } = givenDamping(problem);
  // Between two that are far apart there would be too little.
  const high = Math.min(others.find((omega) => omega > 1.1 * low) ?? low, 10 * low);
  const [alpha, beta] = [
    given.alpha + (2 * ratio * low * high) / (low + high),
    given.beta + (2 * ratio) / (low + high),
  ];
  const at = (omega: number): string =>
    `${formatPercent(ratioAt({ alpha, beta }, omega))} at ${hertzText(omega, problem)}`;
  const facts: [string, string][] = alpha + beta > 0 ? [["Damping", [...new Set([low, high])].map(at).join(", ")]] : [];
  if (ratio > 0) facts.push(["Rayleigh α, β", `${formatNumber(alpha)}, ${formatNumber(beta)}`]);
  return { alpha, beta, facts };
}
