// *SHELL SECTION and *ORIENTATION.
import { add, crossInSpace, norm, scale, subtract, toRadians, unit } from "../../../model/geometry/vector.ts";
import { quote } from "../../../model/spelling.ts";
import { type Card, choice, required } from "../cards.ts";
import type { Deck, DeckPly, Orientation, Scope } from "../deck.ts";
import { faultAt, fieldsUpTo, keyOf, type Line, realOf, shown, vectorAt, wholeOf } from "../lines.ts";
import { existingSet, fullName } from "../references.ts";
import { assignSection } from "./materials.ts";

/** Point a is along x and b in the plane of x and y, both from c. A second line turns them about one of the three. */
function orientationOf(card: Card, scope: Scope): Orientation {
  const { data, line } = card;
  choice(card, "SYSTEM", ["RECTANGULAR", "R"]);
  choice(card, "DEFINITION", ["COORDINATES"]);
  if (data.length < 1 || data.length > 2) throw faultAt(line, "*ORIENTATION needs one data line, or two.");
  const fields = fieldsUpTo(9, data[0], "xa, ya, za, xb, yb, zb");
  const [a, b, c] = [0, 3, 6].map((k) => vectorAt(fields, k, data[0])).map((at) => scope.place?.(at) ?? at);
  const [along, beside] = [subtract(a, c), subtract(b, c)];
  const across = crossInSpace(along, beside);
  if (!(norm(across) > 1e-12 * norm(along) * norm(beside)))
    throw faultAt(data[0], "the two points of this *ORIENTATION do not define axes.");
  const axes = [unit(along), crossInSpace(unit(across), unit(along)), unit(across)];
  if (data.length === 1) return { axes, line };
  const [axis, degrees] = fieldsUpTo(2, data[1], "axis, degrees");
  const about = wholeOf(axis, data[1], "the axis") - 1;
  if (about < 0 || about > 2) throw faultAt(data[1], `the axis should be 1, 2 or 3, but is ${about + 1}.`);
  const angle = toRadians(realOf(degrees, data[1], "the angle", 0));
  const turned = axes.map((each, k) =>
    k === about ? each : add(scale(each, Math.cos(angle)), scale(crossInSpace(axes[about], each), Math.sin(angle))),
  );
  return { axes: turned, about, line };
}

export function readOrientations(cards: Card[], deck: Deck, scope: Scope): void {
  for (const card of cards) {
    const key = keyOf(fullName(scope, required(card, "NAME")));
    if (deck.orientations.has(key)) throw faultAt(card.line, "another orientation has this name.");
    deck.orientations.set(key, orientationOf(card, scope));
  }
}

function orientationNamed(name: string, line: Line, { orientations }: Deck, scope: Scope): Orientation {
  const found = orientations.get(keyOf(fullName(scope, name)));
  if (found) return found;
  throw faultAt(line, `there is no orientation ${quote(shown(name))}.`);
}

function thicknessOf(field: string | undefined, line: Line): number {
  const thickness = realOf(field, line, "the thickness");
  if (thickness > 0) return thickness;
  throw faultAt(line, `the thickness must be above 0, but is ${thickness}.`);
}

/** From the bottom up, as ours are. */
function pliesOf(card: Card, deck: Deck, scope: Scope): DeckPly[] {
  const { line, data, parameters } = card;
  const common = parameters.has("ORIENTATION")
    ? orientationNamed(required(card, "ORIENTATION"), line, deck, scope)
    : undefined;
  if (data.length === 0) throw faultAt(line, "*SHELL SECTION needs a data line with the thickness.");
  if (!parameters.has("COMPOSITE")) {
    if (data.length > 1) throw faultAt(data[1], "*SHELL SECTION takes one data line, unless it is COMPOSITE.");
    const [thickness, points] = fieldsUpTo(2, data[0], "thickness");
    if (realOf(points, data[0], "the number of points", 5) === 1)
      throw faultAt(data[0], "one point through the thickness, which leaves no bending stiffness, is not supported.");
    const material = required(card, "MATERIAL");
    return [{ thickness: thicknessOf(thickness, data[0]), material, orientation: common, angle: 0, line }];
  }
  if (parameters.has("MATERIAL")) throw faultAt(line, "*SHELL SECTION takes MATERIAL or COMPOSITE, and not both.");
  const plies = data.map((row): DeckPly => {
    const [thickness, , material, way] = fieldsUpTo(5, row, "thickness, , material, orientation");
    if (!material) throw faultAt(row, 'the material is missing. A ply reads "thickness, , material, orientation".');
    const isNamed = way && (deck.orientations.has(keyOf(fullName(scope, way))) || !/^[-+.\d]/.test(way));
    return {
      thickness: thicknessOf(thickness, row),
      material,
      orientation: isNamed ? orientationNamed(way, row, deck, scope) : common,
      angle: isNamed ? 0 : realOf(way, row, "the ply's angle", 0),
      line: row,
    };
  });
  return parameters.has("SYMMETRIC") ? [...plies, ...plies.toReversed()] : plies;
}

export function readShellSection(card: Card, deck: Deck, scope: Scope): void {
  const { line, parameters } = card;
  const offset = parameters.get("OFFSET");
  if (offset !== undefined && (/^S(POS|NEG)$/i.test(offset) || realOf(offset, line, "OFFSET") !== 0))
    throw faultAt(
      line,
      `*SHELL SECTION, OFFSET=${shown(offset)} is not supported. Put the nodes on the middle surface.`,
    );
  const set = existingSet(deck.sets.element, "element set", scope, required(card, "ELSET"), line);
  const plies = pliesOf(card, deck, scope);
  const size = plies.reduce((sum, { thickness }) => sum + thickness, 0);
  assignSection({ set, material: plies[0].material, size, plies, line }, deck);
}
