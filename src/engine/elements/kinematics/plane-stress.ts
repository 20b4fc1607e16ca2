import { planeStressElasticity, thinning } from "../../materials/elastic.ts";
import type { Kinematics } from "./kinematics.ts";
import { planeStrain } from "./plane-strain.ts";

/** A thin sheet: σzz = 0, and the sheet is free to thin. */
export const planeStress: Kinematics = { ...planeStrain, elasticity: planeStressElasticity, freeStrain: thinning };
