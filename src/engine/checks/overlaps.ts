import { withoutSpan } from "../../model/edits/cures.ts";
import { attempt } from "../../model/finding.ts";
import { type Problem, resolve } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import { formatQuantity } from "../../model/units.ts";
import { type Diagnosis, offer } from "./diagnosis.ts";
import { findOverlap } from "./shared-lengths.ts";

/** A cure removes at most the first of these many, and looks through no more spans in all than the second. */
const [MOST_REMOVED, MOST_SEARCHED] = [50, 50_000];

function firstOverlap(problem: Problem): Diagnosis[] {
  const overlap = findOverlap(problem);
  if (!overlap) return [];
  const [{ model }, { short, long, length, at }] = [problem, overlap];
  const names =
    short.name === long.name
      ? `The members ${quote(long.member)} and ${quote(short.member)} both run along ${quote(short.name)}`
      : `${quote(short.name)} lies on top of ${quote(long.name)}`;
  const message = `${names}, for ${formatQuantity(length, model.units, "length")}. They look like one member, but their stiffnesses add.`;
  const cure = offer(`Remove ${short.name === long.name ? `${short.member} there` : short.name}`, () =>
    withoutSpan(model, short.member, short.name),
  );
  const on = [short.name, long.name];
  return [{ code: "overlapping-members", severity: "warning", message, evidence: length, on, at, ...cure }];
}

/** Warns of members that lie on top of each other, which looks like one and is twice as stiff. */
export function checkOverlaps(problem: Problem): Diagnosis[] {
  const [first] = firstOverlap(problem);
  if (!first?.cured) return first ? [first] : [];
  let [cured, others] = [first.cured, 0];
  const spans = problem.members.reduce((sum, member) => sum + member.spans.length, 0);
  for (; others < Math.min(MOST_REMOVED, MOST_SEARCHED / spans); others++) {
    const next = attempt(() => firstOverlap(resolve(cured))[0]?.cured);
    if (!next) break;
    cured = next;
  }
  return [{ ...first, cured, cure: others > 0 ? `${first.cure}, and ${others} more` : first.cure }];
}
