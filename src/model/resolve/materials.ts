import { fault, type Item, type Scope } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import { toRadians } from "../geometry/vector.ts";
import { labelOf } from "../labels.ts";
import { LAW_PROPERTIES, LAWS, type LawName, type Property, propertiesOfLaw } from "../material-schema.ts";
import { MATERIAL_QUANTITIES } from "../materials.ts";
import { isSurface, type Physics } from "../physics.ts";
import type { MaterialEntry } from "../schema.ts";

/** Components are (xx, yy, zz, xy, yz, zx) in the drawing's axes, with engineering shear. */
export interface Material {
  name: string;
  isotropic: boolean;
  /** For an orthotropic material, its least modulus and ν12: enough to judge sizes by. */
  E: number;
  nu: number;
  /** Strain from stress: six rows of six. */
  compliance: number[];
  /** The strain of free expansion for each degree. */
  expansion?: number[];
  /** The same for each unit of moisture. */
  swelling?: number[];
  density?: number;
  yield?: number;
  conductivity?: number;
  specificHeat?: number;
  /** None for a linear elastic material. */
  law?: Exclude<LawName, "elastic">;
  hardening?: number;
  exponent?: number;
  flowRate?: number;
}

type Numbers = Partial<Record<Property, number>>;
type Law = Pick<Material, "isotropic" | "E" | "nu" | "compliance" | "expansion" | "swelling">;

const isSheet = (physics: Physics): boolean => physics === "plane-stress" || isSurface(physics);

const POSITIVE = ["E", "E1", "E2", "E3", "G12", "G13", "G23", "yield", "conductivity", "specificHeat", "flowRate"];
const ORTHOTROPIC = [
  "E1",
  "E2",
  "nu12",
  "G12",
  "E3",
  "nu13",
  "nu23",
  "G13",
  "G23",
  "angle",
  "alpha1",
  "alpha2",
  "alpha3",
  "swelling1",
  "swelling2",
] as const;

export const isOrthotropic = (entry: MaterialEntry): boolean => ORTHOTROPIC.some((key) => entry[key] !== undefined);

/** One property's number, checked on its own. */
export function materialProperty(
  name: string,
  key: Property,
  entry: MaterialEntry,
  physics: Physics,
  scope: Scope,
): number | undefined {
  const [value, item] = [entry[key], { label: labelOf("materials", name, key) }];
  if (value === undefined) return undefined;
  const number = POSITIVE.includes(key)
    ? scope.positive(value, MATERIAL_QUANTITIES[key], item)
    : scope.number(value, MATERIAL_QUANTITIES[key], item);
  if ((key === "density" || key === "hardening") && number < 0)
    throw fault(item, `it cannot be negative, but is ${number}.`);
  if (key === "exponent" && (number < 1 || number > 100))
    throw fault(item, `it must lie from 1 to 100, but is ${number}.`);
  // A sheet can thin to keep its volume, so only plane stress has a finite stiffness at exactly one half.
  if (key === "nu" && (number <= -1 || number > 0.5 || (number === 0.5 && !isSheet(physics)))) {
    const advice = number === 0.5 ? " For a nearly incompressible material use 0.4999." : "";
    throw fault(item, `Poisson's ratio must lie above -1 and below 0.5, but is ${number}.${advice}`);
  }
  return number;
}

function required(numbers: Numbers, keys: (keyof Numbers)[], item: Item, why = ""): number[] {
  const missing = keys.find((key) => numbers[key] === undefined);
  if (missing) throw new ModelError(`${item.label} needs "${missing}"${why}.`);
  return keys.map((key) => numbers[key] ?? 0);
}

/** In a material's own axes, from the terms for stretching, their coupling (12, 13, 23) and shear (12, 23, 31). */
const complianceOf = ([s11, s22, s33]: number[], [s12, s13, s23]: number[], shear: number[]): number[][] => [
  [s11, s12, s13, 0, 0, 0],
  [s12, s22, s23, 0, 0, 0],
  [s13, s23, s33, 0, 0, 0],
  [0, 0, 0, shear[0], 0, 0],
  [0, 0, 0, 0, shear[1], 0],
  [0, 0, 0, 0, 0, shear[2]],
];

function isotropicLaw(numbers: Numbers, item: Item): Law {
  const [E, nu] = required(numbers, ["E", "nu"], item);
  const compliance = complianceOf([1, 1, 1], [-nu, -nu, -nu], [2 * (1 + nu), 2 * (1 + nu), 2 * (1 + nu)])
    .flat()
    .map((entry) => entry / E);
  const [expansion, swelling] = [numbers.alpha, numbers.swelling].map((each) =>
    each === undefined ? undefined : [each, each, each, 0, 0, 0],
  );
  return { isotropic: true, E, nu, compliance, expansion, swelling };
}

function orthotropicLaw(numbers: Numbers, physics: Physics, item: Item): Law {
  if (numbers.E !== undefined || numbers.nu !== undefined)
    throw fault(item, 'give it "E" and "nu", or "E1", "E2", "nu12" and "G12", but not both.');
  const [E1, E2, nu12, G12] = required(numbers, ["E1", "E2", "nu12", "G12"], item, " to be orthotropic");
  if (!isSheet(physics))
    required(numbers, ["E3", "nu13", "nu23"], item, ", since in this physics it is stressed out of the plane too");
  if (physics === "solid") required(numbers, ["G13", "G23"], item, ", since a solid shears out of the plane too");
  const { G13 = G12, G23 = G12 } = numbers;
  const { E3 = E2, nu13 = nu12, nu23 = nu12, angle = 0, alpha, alpha1 = alpha, alpha2 = alpha } = numbers;
  const [s12, s13, s23] = [-nu12 / E1, -nu13 / E1, -nu23 / E2];
  const own = complianceOf([1 / E1, 1 / E2, 1 / E3], [s12, s13, s23], [1 / G12, 1 / G23, 1 / G13]);
  const minor = 1 / (E1 * E2) - s12 ** 2;
  if (minor <= 0 || (!isSheet(physics) && minor / E3 + 2 * s12 * s13 * s23 - s13 ** 2 / E2 - s23 ** 2 / E1 <= 0)) {
    const advice = minor <= 0 ? "nu12² must be below E1 / E2" : "Make nu13 and nu23 smaller, or E3";
    throw fault(
      item,
      `its Poisson's ratios are too large for its moduli: some strain would release energy. ${advice}.`,
    );
  }
  const [c, s] = [Math.cos(toRadians(angle)), Math.sin(toRadians(angle))];
  // Strains in the drawing's axes from those in the material's.
  const R = [
    [c * c, s * s, 0, -c * s, 0, 0],
    [s * s, c * c, 0, c * s, 0, 0],
    [0, 0, 1, 0, 0, 0],
    [2 * c * s, -2 * c * s, 0, c * c - s * s, 0, 0],
    [0, 0, 0, 0, c, s],
    [0, 0, 0, 0, -s, c],
  ];
  const dot = (a: number[], b: number[]): number => a.reduce((sum, entry, k) => sum + entry * b[k], 0);
  const compliance = R.flatMap((left) =>
    R.map((right) =>
      dot(
        left,
        own.map((entries) => dot(entries, right)),
      ),
    ),
  );
  const alphas =
    alpha1 === undefined && alpha2 === undefined ? undefined : required({ alpha1, alpha2 }, ["alpha1", "alpha2"], item);
  const expansion = alphas && R.map((entries) => dot(entries, [...alphas, numbers.alpha3 ?? alphas[1], 0, 0, 0]));
  const { swelling: even, swelling1 = even, swelling2 = even } = numbers;
  const swells =
    swelling1 === undefined && swelling2 === undefined
      ? undefined
      : required({ swelling1, swelling2 }, ["swelling1", "swelling2"], item);
  const swelling = swells && R.map((entries) => dot(entries, [...swells, swells[1], 0, 0, 0]));
  return { isotropic: false, E: Math.min(E1, E2), nu: nu12, compliance, expansion, swelling };
}

/** What a nonlinear law adds to the elastic constants. */
function beyondElastic(entry: MaterialEntry, numbers: Numbers, item: Item): Partial<Material> {
  const { law = "elastic" } = entry;
  const stray = LAW_PROPERTIES.find((key) => numbers[key] !== undefined && !propertiesOfLaw(law).includes(key));
  if (stray) throw fault(item, `"${stray}" means nothing under the "law" ${law}. Remove it, or choose another law.`);
  if (law === "elastic") return {};
  if (isOrthotropic(entry)) throw fault(item, `the law ${law} is isotropic. Give it "E" and "nu".`);
  required(numbers, LAWS[law].needs, item, ` for the law ${law}`);
  return { law, hardening: numbers.hardening, exponent: numbers.exponent, flowRate: numbers.flowRate };
}

export function resolveMaterial(name: string, entry: MaterialEntry, physics: Physics, scope: Scope): Material {
  const keys = Object.keys(MATERIAL_QUANTITIES) as Property[];
  const numbers: Numbers = Object.fromEntries(
    keys.map((key) => [key, materialProperty(name, key, entry, physics, scope)]),
  );
  const item = { label: labelOf("materials", name) };
  const law = isOrthotropic(entry) ? orthotropicLaw(numbers, physics, item) : isotropicLaw(numbers, item);
  const { density, conductivity, specificHeat } = numbers;
  return {
    name,
    ...law,
    density,
    yield: numbers.yield,
    conductivity,
    specificHeat,
    ...beyondElastic(entry, numbers, item),
  };
}
