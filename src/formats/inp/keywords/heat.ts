// *HEAT TRANSFER and what acts in it: *CFLUX, *DFLUX and *FILM.
import { MOST_HEAT_STEPS } from "../../../model/analyses/scalar.ts";
import type { Card } from "../cards.ts";
import type { Deck, Members, Scope } from "../deck.ts";
import { faultAt, fieldsOf, fieldsUpTo, keyOf, type Line, realOf, shown, wholeOf } from "../lines.ts";
import { existingSet, membersOf } from "../references.ts";
import { load, renew } from "./loads.ts";
import { facesOf } from "./sets.ts";

/** A temperature is DOF 11, and to CalculiX also 0. */
export const isTemperature = (field = ""): boolean => /^(11|0)$/.test(field);

export function readHeatTransfer({ data, line, title, parameters }: Card, deck: Deck): void {
  if (parameters.has("STEADYSTATE")) {
    deck.procedure = { line, title, analysis: { type: "heat" } };
    return;
  }
  if (deck.ramp) throw faultAt(deck.ramp, "AMPLITUDE=RAMP is not supported in transient heat transfer. Use STEP.");
  const [first = line] = data;
  const fields = data.length > 0 ? fieldsOf(first) : [];
  const [increment, duration] = ["the time increment", "the time period"].map((name, k) =>
    realOf(fields[k], first, name, 1),
  );
  if (!(increment > 0 && duration > 0)) throw faultAt(first, "the time increment and the time period must be above 0.");
  const isDirect = parameters.has("DIRECT");
  const count = duration / increment;
  const steps = isDirect
    ? Math.max(1, Math.ceil(count - 1e-6))
    : Math.min(1000, Math.max(100, Math.ceil(count - 1e-6)));
  if (steps > MOST_HEAT_STEPS)
    throw faultAt(first, `it asks for ${steps} increments, and Hourglass takes at most ${MOST_HEAT_STEPS}.`);
  if (!isDirect || Math.abs(steps - count) > 1e-6)
    deck.remarks.add(
      `The time is taken in ${steps} equal steps, so the answer differs by the error of the other program's increments.`,
    );
  const scheme = isDirect ? "backward-euler" : "second-order";
  deck.procedure = { line, title, analysis: { type: "transient-heat", duration, steps, scheme } };
}

export function readCflux(card: Card, deck: Deck, scope: Scope): void {
  renew(card, deck, "CFLUX", [deck.heat.powers]);
  for (const line of card.data) {
    const [where, dof, given] = fieldsUpTo(3, line, "node, 11, flux");
    if (dof && !isTemperature(dof))
      throw faultAt(
        line,
        `*CFLUX goes on degree of freedom 11, and not on ${wholeOf(dof, line, "the degree of freedom")}.`,
      );
    const nodes = membersOf(deck, "node", scope, where, line);
    load(deck.heat.powers, nodes, (node) => node, { value: realOf(given, line, "the flux"), line }, deck);
  }
}

/** A surface goes by the bare letter, and elements by the letter and a face's number. */
function facesAt(letter: string, others: string, { title }: Card, line: Line, deck: Deck, scope: Scope): Members {
  const [where, given = ""] = fieldsOf(line);
  const label = keyOf(given);
  if (!new RegExp(`^${letter}\\d?$`).test(label))
    throw faultAt(
      line,
      `the ${title} type ${shown(label) || "that is left out"} is not supported. Hourglass reads ${others}${letter}, and ${letter}1 to ${letter}6.`,
    );
  const faces =
    label === letter
      ? existingSet(deck.sets.faces, "surface of element faces", scope, where, line).members
      : facesOf(deck, membersOf(deck, "element", scope, where, line), label, line);
  deck.spend(faces.size, line);
  return faces;
}

export function readDflux(card: Card, deck: Deck, scope: Scope): void {
  const { fluxes, sources } = deck.heat;
  renew(card, deck, "DFLUX", [fluxes, sources]);
  for (const line of card.data) {
    const [where, label = "", given] = fieldsUpTo(3, line, "where, type, flux");
    const isBody = keyOf(label) === "BF";
    const members = isBody
      ? membersOf(deck, "element", scope, where, line)
      : facesAt("S", "BF, ", card, line, deck, scope);
    load(
      isBody ? sources : fluxes,
      members,
      (member) => member,
      { value: realOf(given, line, "the flux"), line },
      deck,
    );
  }
}

export function readFilm(card: Card, deck: Deck, scope: Scope): void {
  const { films } = deck.heat;
  renew(card, deck, "FILM", [films]);
  for (const line of card.data) {
    const fields = fieldsUpTo(4, line, "where, type, sink temperature, film coefficient");
    const faces = facesAt("F", "", card, line, deck, scope);
    const [value, h] = [
      realOf(fields[2], line, "the sink temperature", 0),
      realOf(fields[3], line, "the film coefficient"),
    ];
    if (h < 0) throw faultAt(line, `the film coefficient cannot be negative, but is ${h}.`);
    for (const face of faces) {
      if (films.get(face)?.step === deck.step || faces.times(face) > 1)
        throw faultAt(line, "a face here has two films, and programs differ on what that means. Keep one.");
      films.set(face, { value, h, line, step: deck.step });
    }
  }
}
