import type { Change, Lesson } from "../../../src/content/lessons/lesson.ts";
import { merged, modelOf } from "../../../src/content/lessons/scene.ts";
import type { Solution } from "../../../src/engine/analysis/solution.ts";
import type { FieldName } from "../../../src/model/fields.ts";
import { solved } from "../../support/models.ts";

/** A lesson's steps, counted from 1. */
export function stepsOf(lesson: Lesson) {
  const stepAt = (step: number) => lesson.steps[step - 1];
  const model = (step: number, change?: Change) => modelOf(lesson, merged(stepAt(step), { change }));
  return {
    model,
    solve: (step: number, change?: Change): Solution => solved(model(step, change)),
    revealed: (step: number): Solution => solved(modelOf(lesson, merged(stepAt(step), stepAt(step).question?.after))),
    answer: (step: number) => {
      const { question } = stepAt(step);
      return question?.choices[question.answer];
    },
  };
}

/** The least and greatest of a field, not averaged. */
export function range(solution: Solution, field: FieldName): number[] {
  const { min, max } = solution.extremes(field, false);
  return [min.value, max.value];
}

/** κL²/2 for the 100 x 10 mm bar, where κ = 100 MPa / (200 GPa x 5 mm). */
export const shareOfDrop = ({ probes }: Solution): number => probes.tip / -0.5;
