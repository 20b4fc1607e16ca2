import * as z from "zod";
import { value } from "./value.ts";

const property = value.optional();

/** How stress follows strain in nonlinear statics. Every other analysis takes the material's elastic constants. */
export const LAW_NAMES = ["elastic", "neo-hookean", "power-law", "plastic", "viscoplastic"] as const;
export type LawName = (typeof LAW_NAMES)[number];

export const material = z.strictObject({
  E: property,
  nu: property,
  density: property,
  alpha: property,
  yield: property,
  E1: property,
  E2: property,
  nu12: property,
  G12: property,
  angle: property,
  E3: property,
  nu13: property,
  nu23: property,
  G13: property,
  G23: property,
  alpha1: property,
  alpha2: property,
  alpha3: property,
  swelling: property.describe("The strain for each unit of moisture."),
  swelling1: property,
  swelling2: property,
  conductivity: property,
  specificHeat: property,
  law: z.enum(LAW_NAMES).optional().describe("How stress follows strain in nonlinear statics."),
  hardening: property.describe("The rise of the yield stress for each unit of plastic strain."),
  exponent: property.describe("The power of a power-law or a viscoplastic material."),
  flowRate: property.describe("The rate of plastic strain at twice the yield stress."),
});

/** The keys that hold numbers. */
export type Property = Exclude<keyof z.output<typeof material>, "law">;

export const LAWS: Record<LawName, { title: string; needs: Property[]; takes?: Property[] }> = {
  elastic: { title: "Linear elastic", needs: [] },
  "neo-hookean": { title: "Neo-Hookean rubber", needs: [] },
  "power-law": { title: "Power law", needs: ["yield", "exponent"] },
  plastic: { title: "Plastic", needs: ["yield"], takes: ["hardening"] },
  viscoplastic: { title: "Viscoplastic", needs: ["yield", "flowRate", "exponent"], takes: ["hardening"] },
};

/** The keys that mean nothing but under some law. */
export const LAW_PROPERTIES: Property[] = ["hardening", "exponent", "flowRate"];

export const propertiesOfLaw = (law: LawName = "elastic"): Property[] => [
  ...LAWS[law].needs,
  ...(LAWS[law].takes ?? []),
];
