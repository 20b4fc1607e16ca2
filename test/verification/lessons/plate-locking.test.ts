import { expect, test } from "vitest";
import { plateLocking } from "../../../src/content/lessons/plate-locking.ts";
import { refusal } from "../../support/models.ts";
import { stepsOf } from "./pitfall-scenes.ts";

const { solve, revealed, answer } = stepsOf(plateLocking);
const share = ({ probes, problem }): number => probes.sag / problem.probes[0].exact;

test("full integration is fair when thick, and finds under a twentieth when thin", () => {
  expect(share(solve(1))).toBeGreaterThan(0.9);
  expect(share(revealed(1))).toBeLessThan(0.05);
  expect(answer(1)).toBe("Under a twentieth");
});

test.each([5, 1000])("the other two do not care about a slenderness of %d", (slenderness) => {
  for (const element of ["Mindlin4-selective", "MITC4"])
    expect(Math.abs(share(solve(2, { element, set: { slenderness } })) - 1)).toBeLessThan(0.01);
});

test("on four columns the selective element has no answer", () => {
  expect(refusal(() => revealed(5)).code).toBe("hourglass");
  expect(answer(5)).toBe("There is no answer at all");
});

test("eight nodes lock, nine hardly, and DKT is too stiff when thick", () => {
  expect(share(solve(7, { element: "Mindlin8-selective" }))).toBeLessThan(0.5);
  expect(share(solve(7, { element: "Mindlin9" }))).toBeGreaterThan(0.95);
  expect(share(solve(7, { element: "DKT", set: { slenderness: 5 } }))).toBeLessThan(0.9);
});
