import { withoutSpan } from "../../model/edits/cures.ts";
import { attempt } from "../../model/finding.ts";
import { distanceTo, lengthOf, nearestParameter, partOf, pointAt } from "../../model/geometry/curve.ts";
import { meetings, neighbours, runsAlong } from "../../model/geometry/intersect.ts";
import { type Problem, resolve } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import { formatQuantity } from "../../model/units.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";

/** A cure removes at most this many. */
const MOST_REMOVED = 50;

function firstOverlap({ members, drawing: { tolerance }, model }: Problem): Diagnosis[] {
  const spans = members.flatMap(({ name: member, spans: own }) => own.map((span) => ({ ...span, member })));
  for (const pair of neighbours(spans, tolerance)) {
    const [short, long] = pair.sort((a, b) => lengthOf(a.curve) - lengthOf(b.curve));
    const stops = [
      ...new Set([
        0,
        1,
        ...meetings(short.curve, long.curve, tolerance).map((at) => nearestParameter(short.curve, at)),
      ]),
    ].sort((a, b) => a - b);
    const parts = stops.slice(1).map((t, i) => partOf(short.curve, stops[i], t));
    const shared = parts.find(
      (part) =>
        lengthOf(part) > 100 * tolerance &&
        distanceTo(long.curve, pointAt(part, 0.5)) <= tolerance &&
        runsAlong(part, long.curve, tolerance),
    );
    if (!shared) continue;
    const names =
      short.name === long.name
        ? `The members ${quote(long.member)} and ${quote(short.member)} both run along ${quote(short.name)}`
        : `${quote(short.name)} lies on top of ${quote(long.name)}`;
    const message = `${names}, for ${formatQuantity(lengthOf(shared), model.units, "length")}. They look like one member, but their stiffnesses add.`;
    const cure = offer(`Remove ${short.name === long.name ? `${short.member} there` : short.name}`, () =>
      withoutSpan(model, short.member, short.name),
    );
    return [
      {
        code: "overlapping-members",
        severity: "warning",
        message,
        evidence: lengthOf(shared),
        on: [short.name, long.name],
        at: pointAt(shared, 0.5),
        ...cure,
      },
    ];
  }
  return [];
}

/** Warns of members that lie on top of each other, which looks like one and is twice as stiff. */
export function checkOverlaps(problem: Problem): Diagnosis[] {
  const [first] = firstOverlap(problem);
  if (!first?.cured) return first ? [first] : [];
  let [cured, others] = [first.cured, 0];
  for (; others < MOST_REMOVED; others++) {
    const next = attempt(() => firstOverlap(resolve(cured))[0]?.cured);
    if (!next) break;
    cured = next;
  }
  return [{ ...first, cured, cure: others > 0 ? `${first.cure}, and ${others} more` : first.cure }];
}
