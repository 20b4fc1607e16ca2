import { afterAll, describe, expect, test } from "vitest";
import { liveText, UNKNOWN } from "../../../src/app/lessons/live-text.ts";
import { LESSONS } from "../../../src/content/lessons/lessons.ts";
import { merged, modelOf } from "../../../src/content/lessons/scene.ts";
import { Engine } from "../../../workers/engine.ts";

const engine = new Engine();
/** Many steps show the same scene. */
const outcomes = new Map();

function shown(lesson, scene) {
  const model = modelOf(lesson, scene);
  const field = new URLSearchParams(scene.view).get("field") ?? "mises";
  const frame = Number(new URLSearchParams(scene.view).get("frame")) - 1;
  const request = { model, field, frame: frame < 0 ? undefined : frame, averaged: true, preview: false };
  const key = JSON.stringify(request);
  if (!outcomes.has(key)) outcomes.set(key, engine.solve(request));
  return { model, field, outcome: outcomes.get(key) };
}

describe.each([...LESSONS])("%s", (_, lesson) => {
  afterAll(() => outcomes.clear());

  test("asks for a prediction", () => expect(lesson.steps.some(({ question }) => question)).toBe(true));

  test.each(lesson.steps)("$title: has one or two controls, and each button changes the scene", (step) => {
    expect([1, 2]).toContain(step.controls.length);
    const revealed = merged(step, step.question?.after);
    const onScreen = (choice) => {
      const scene = merged(revealed, choice);
      return JSON.stringify([modelOf(lesson, scene), scene.view]);
    };
    for (const { choices } of step.controls.filter((control) => control.choices)) {
      expect(choices.length).toBeGreaterThan(1);
      expect(new Set([{}, ...choices.slice(1)].map(onScreen)).size).toBe(choices.length);
    }
  });

  test.each(lesson.steps)("$title: each scene solves or moves freely, and each live value is known", (step) => {
    const { text, question, controls } = step;
    const revealed = merged(step, question?.after);
    const choices = controls.flatMap((control) => control.choices?.slice(1) ?? []);
    for (const choice of choices) {
      const { outcome } = shown(lesson, merged(revealed, choice));
      expect(outcome.motion, `${choice.label}: ${outcome.findings[0]?.message}`).toBeDefined();
    }
    for (const [scene, texts] of [
      [step, [text, question?.ask, ...(question?.choices ?? [])]],
      [revealed, [question?.reveal]],
    ]) {
      const { model, field, outcome } = shown(lesson, scene);
      expect(outcome.motion, outcome.findings[0]?.message).toBeDefined();
      for (const value of texts.join(" ").match(/\{\{\w+ ?[^}]*\}\}/g) ?? [])
        expect(liveText(value, model, field, outcome), value).not.toBe(UNKNOWN);
    }
    const { parameters } = modelOf(lesson, revealed);
    for (const { parameter } of controls.filter((control) => control.parameter))
      expect(Object.keys(parameters[parameter])).toEqual(expect.arrayContaining(["min", "max"]));
    if (question) expect(question.choices[question.answer]).toBeDefined();
  });
});
