import * as z from "zod";
import { value } from "./value.ts";

const property = value.optional();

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
  conductivity: property,
  specificHeat: property,
});
