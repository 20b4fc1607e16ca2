// What a step solves for, beyond linear statics.
import { LIMITS } from "../../../model/limits.ts";
import type { Card } from "../cards.ts";
import { type Deck, ownerOf } from "../deck.ts";
import { faultAt, fieldsOf, wholeOf } from "../lines.ts";

/** The first entry is the number of modes. `ranges` are the places of those that would choose other modes than the lowest. */
const eigenvalues =
  (type: "modes" | "buckling", ranges: number[]) =>
  ({ data, line, title }: Card, deck: Deck): void => {
    const [first = line] = data;
    const fields = data.length > 0 ? fieldsOf(first) : [];
    const count = wholeOf(fields[0], first, "the number of modes");
    if (count < 1 || count > LIMITS.modes)
      throw faultAt(first, `it asks for ${count} modes, and Hourglass finds from 1 to ${LIMITS.modes}.`);
    if (ranges.some((k) => Number(fields[k] || 0) !== 0))
      throw faultAt(first, `${title} with a range or a shift is not supported. Give only the number of modes.`);
    deck.procedure = { line, title, analysis: { type, count } };
  };

export const readFrequency = eigenvalues("modes", [1, 2, 3]);
export const readBuckle = eigenvalues("buckling", []);

/** Makes a static step with NLGEOM nonlinear, and refuses what the other programs would then treat differently. */
export function settleLargeDisplacement(deck: Deck): void {
  const { nlgeom: line, procedure } = deck;
  if (!line || deck.isThermal) return;
  if (procedure) throw faultAt(line, `NLGEOM is not supported with ${procedure.title}.`);
  const spin = [...deck.bodyLoads.values()].find(({ type }) => type === "spin");
  if (spin)
    throw faultAt(
      spin.line,
      "CENTRIF with NLGEOM is not supported: Hourglass would keep the force of the undeformed shape.",
    );
  const [heated] = deck.temperatures.values();
  if (heated)
    throw faultAt(heated.line, "*TEMPERATURE with NLGEOM is not supported: programs differ on a large thermal strain.");
  for (const [face, given] of [...deck.pressures, ...deck.surfacePressures])
    if (deck.elements.get(ownerOf(face))?.type.physics === "plane-stress")
      throw faultAt(
        given.line,
        "a pressure on CPS elements with NLGEOM is not supported: Hourglass would keep their first thickness.",
      );
  deck.remarks.add("With NLGEOM the material is St Venant-Kirchhoff, as in CalculiX. At large strains Abaqus differs.");
  deck.procedure = { line, title: "*STEP with NLGEOM", analysis: { type: "nonlinear" } };
}
