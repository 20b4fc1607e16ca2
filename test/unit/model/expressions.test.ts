import { expect, test } from "vitest";
import { Scope } from "../../../src/model/expression/scope.ts";
import { readingsOf } from "../../../src/model/expression/typed.ts";
import { formatNumber } from "../../../src/model/numbers.ts";
import { refusal, relativeError } from "../../support/models.ts";

const parameters = Object.fromEntries(
  Object.entries({ r: 20, t: 5, m: 3, pull: "50 MPa", span: "2 m", twice: "2*pull", 幅: 7 }).map(([name, value]) => [
    name,
    { value },
  ]),
);
const evaluate = (text, quantity, units = "mm-N") =>
  new Scope({ units, parameters }).number(text, quantity, { label: "Item" });

test.each([
  ["1 + 2*3 - 4/8", "number", 6.5],
  ["-2^2", "number", -4],
  ["2^3^2", "number", 512],
  ["2**-1", "number", 0.5],
  ["10 - 4 - 3", "number", 3],
  ["100*cos(pi/3)", "number", 50],
  ["sin(30 deg) + max(1, 2, r) − 2×3", "number", 14.5],
  ["30 %", "number", 0.3],
  ["r/20", "length", 1],
  ["幅 + 1 cm", "length", 17],
  ["span/4 + 5", "length", 505],
  ["1 in", "length", 25.4],
  ["60/m", "length", 20],
  ["sqrt(9 cm^2)", "length", 30],
  ["210 GPa", "stress", 210000],
  ["2.1e5N/mm²", "stress", 210000],
  ["twice", "stress", 100],
  ["10 kN / (r * t)", "stress", 100],
  ["10 kN / t / r", "stress", 100],
  ["pull * r * t", "force", 5000],
  ["7850 kg/m^3", "density", 7.85e-9],
  ["9.81 m/s^2", "acceleration", 9810],
  ["1000 kg/m^3 * 9.81 m/s^2 * span", "stress", 0.01962],
  ["1.2e-5 /K", "expansion", 1.2e-5],
  ["1.2e-5 1/°C", "expansion", 1.2e-5],
  ["90 °F", "temperature", 50],
  ["3000 rpm", "spin", 100 * Math.PI],
  ["45", "angle", 45],
  ["1 rad", "angle", 180 / Math.PI],
  ["atan2(1, 1)", "angle", 45],
])("%s as %s in mm-N", (text, quantity, expected) => {
  expect(relativeError(evaluate(text, quantity), expected)).toBeLessThan(1e-13);
});

test.each([
  ["210 GPa", "stress", "m-N", 2.1e11],
  ["210 GPa", "stress", "m-kN", 2.1e8],
  ["1 MPa", "stress", "in-lbf", 145.0377377],
  ["1 kN", "force", "in-lbf", 224.8089431],
  ["7850 kg/m^3", "density", "m-kN", 7.85],
  ["0.284 lb/in^3", "density", "in-lbf", 0.284 / 386.0885827],
  ["1 ft", "length", "m-N", 0.3048],
])("%s as %s in %s", (text, quantity, units, expected) => {
  expect(relativeError(evaluate(text, quantity, units), expected)).toBeLessThan(1e-9);
});

test.each([
  ["20 MPa", "length", "this is a stress, but a length is needed"],
  ["pull", "length", "this is a stress"],
  ["r * 10 kN", "stress", "this is a force, but a stress is needed"],
  ["10 kN / 2", "stress", "this is a force"],
  ["30 deg", "length", "this is an angle"],
  ["5 mm", "number", "this is a length"],
  ["5 mm + 2 N", "length", "a length cannot be added to or compared with a force"],
  ["sin(3 mm)", "number", "must be a plain number"],
  ["90 + 10 deg", "angle", "give every angle in the sum its unit"],
  ["210 Gpa", "stress", 'Did you mean "GPa"?'],
  ["2 r", "length", "write * before"],
  ["pul", "stress", 'there is no parameter "pul". Did you mean "pull"?'],
  ["x + 1", "length", "must be the same everywhere"],
  ["1,5", "length", "write decimals with a point"],
  ["(1 + 2", "length", "a bracket is not closed"],
  ["1/0", "length", "not a finite number"],
  ["constructor(1)", "length", "there is no function"],
  ["toString", "length", "there is no parameter"],
  ["", "length", "it is empty"],
  [`${"(".repeat(500)}1${")".repeat(500)}`, "length", "nested deeper than the limit of 64"],
  ["1+".repeat(5000), "length", "longer than the limit"],
])("%.30s is refused as %s", (text, quantity, words) => {
  const { message } = refusal(() => evaluate(text, quantity));
  expect(message).toContain(words);
  expect(message).toMatch(/^Item: /);
});

test("units are refused in a model that has none", () => {
  expect(refusal(() => evaluate("5 mm", "length", "none")).message).toContain("Choose a unit system");
});

test.each([
  ["1,5", [1.5]],
  [",5", [0.5]],
  ["-0,001", [-0.001]],
  ["1234,567", [1234.567]],
  ["2,1e5", [210000]],
  ["1,000", [1000, 1]],
  ["12,500 kN", ["12500 kN", "12.500 kN"]],
  ["1,000,000", [1e6]],
  ["1,000.5", [1000.5]],
  ["1.000,5", [1000.5]],
  ["210 000", [210000]],
  ["2,5*r", ["2.5*r"]],
  ["cos(0,5)", ["cos(0.5)"]],
  ["max(1,5)", ["max(1,5)"]],
])("typing %s means %j", (typed, values) => {
  expect(readingsOf(typed).map(({ value }) => value)).toEqual(values);
});

test.each([
  [187.84, "187.8"],
  [0.05776, "0.05776"],
  [100, "100.0"],
  [25004, "25000"],
  [9.99996, "10.00"],
  [92.66e6, "9.266e7"],
  [-1.5e-7, "-1.500e-7"],
  [-0, "0"],
])("%d is shown as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});
