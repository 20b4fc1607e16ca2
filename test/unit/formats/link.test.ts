import { readFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../../src/formats/link.ts";
import { link, parse } from "../../../src/index.ts";
import { renameGeometry } from "../../../src/model/edits/rename.ts";
import { refusal, sample, samplePath } from "../../support/models.ts";

const plate = sample("plate-with-hole");
const foreign = (text) => `#m=1.${deflateRawSync(text).toString("base64url")}`;

test("a link is the model's JSON, raw-deflated, in base64url", () => {
  const [, payload] = /^#m=1\.([\w-]+)$/.exec(link(plate));
  expect(JSON.parse(inflateRawSync(Buffer.from(payload, "base64url")).toString())).toEqual(
    JSON.parse(readFileSync(samplePath("plate-with-hole"), "utf8")),
  );
});

test("a link that another program made opens", () => {
  expect(parse(`https://example.org/fem/${foreign(readFileSync(samplePath("plate-with-hole")))}&embed`)).toEqual(plate);
});

test("text in any script survives, and so do the settings", () => {
  const model = {
    ...renameGeometry(plate, "hole", "穴 & ثقب"),
    title: "Пластина 🙂 <b>",
    notes: "σ = $F/A$\n\n\u2028é",
  };
  const route = readLink(writeLink(model, { field: "sxx", view: "1e+21,-2,3,4" }));
  expect(route.model).toEqual(model);
  expect([route.settings.get("field"), route.settings.get("view")]).toEqual(["sxx", "1e+21,-2,3,4"]);
});

test("a link that was folded, or ends a sentence, opens", () => {
  expect(parse(`${link(plate).replace(/.{70}/g, "$&\r\n")}.`)).toEqual(plate);
});

test("a link cut anywhere says so", () => {
  const whole = link(plate);
  for (let length = 3; length < whole.length; length++) {
    expect(refusal(() => parse(whole.slice(0, length))).message, `cut at ${length}`).toContain("cut short or damaged");
  }
});

test("a link with any one letter changed never opens as another model", () => {
  const whole = link(plate);
  for (let at = 5; at < whole.length; at++) {
    for (const letter of "AQx7-") {
      let outcome: unknown;
      try {
        outcome = JSON.stringify(parse(whole.slice(0, at) + letter + whole.slice(at + 1))) === JSON.stringify(plate);
      } catch (error) {
        outcome = error.name === "ModelError";
      }
      expect(outcome, `${letter} at ${at}`).toBe(true);
    }
  }
});

test("a newer link is refused by its version", () => {
  expect(refusal(() => parse(link(plate).replace("#m=1.", "#m=2."))).message).toContain("format version 2");
});

test("a link that would inflate past the limit is refused", () => {
  expect(refusal(() => parse(foreign(Buffer.alloc(2 ** 26, " ")))).code).toBe("too-large");
});
