// Walks a lesson. Each scene opens as a new document, so a student's own edits are kept when the lesson moves on.
import { create } from "zustand";
import type { Lesson, Scene, Step } from "../../content/lessons/lesson.ts";
import { LESSONS } from "../../content/lessons/lessons.ts";
import { merged, modelOf } from "../../content/lessons/scene.ts";
import { ModelError } from "../../model/finding.ts";
import { quote, suggest } from "../../model/spelling.ts";
import { currentModel } from "../state/document.ts";
import { show, showAddress } from "../storage/autosave.ts";

interface Walk {
  id: string;
  lesson: Lesson;
  index: number;
  /** For each control with buttons, the one that is down. */
  chosen: number[];
  /** The student's prediction. */
  answered?: number;
}

export const useWalk = create<{ walk?: Walk }>(() => ({}));

export const stepOf = ({ lesson, index }: Walk): Step => lesson.steps[index];

function sceneOf(walk: Walk): Scene {
  const step = stepOf(walk);
  const choices = step.controls.map((control, i) => ("choices" in control ? control.choices[walk.chosen[i] ?? 0] : {}));
  const after = walk.answered === undefined ? undefined : step.question?.after;
  // A control's first choice is the scene as it stands.
  return choices.filter((_, i) => walk.chosen[i]).reduce<Scene>(merged, merged(step, after));
}

function go(walk: Walk, keepSliders = false): void {
  const scene = sceneOf(walk);
  const model = modelOf(walk.lesson, scene);
  const sliders = keepSliders
    ? stepOf(walk).controls.flatMap((control) => ("parameter" in control ? control.parameter : []))
    : [];
  for (const name of sliders) model.parameters[name] = currentModel().parameters[name] ?? model.parameters[name];
  const address = `#lesson=${walk.id}${walk.index > 0 ? `&step=${walk.index + 1}` : ""}`;
  useWalk.setState({ walk });
  show(model, new URLSearchParams(scene.view), undefined, address);
  showAddress(address + (new URLSearchParams(location.hash.slice(1)).has("embed") ? "&embed" : ""));
}

/** Steps count from 1. One that the lesson does not have opens its first. */
export function openLesson(id: string, step = 1): void {
  const lesson = LESSONS.get(id);
  if (!lesson) throw new ModelError(`There is no lesson ${quote(id)}.${suggest(id, LESSONS.keys())}`);
  go({ id, lesson, index: lesson.steps[step - 1] ? step - 1 : 0, chosen: [] });
}

export function choose(walk: Walk, control: number, choice: number): void {
  go({ ...walk, chosen: Object.assign([...walk.chosen], { [control]: choice }) }, true);
}

export function answer(walk: Walk, answered: number): void {
  if (stepOf(walk).question?.after) go({ ...walk, answered, chosen: [] });
  else useWalk.setState({ walk: { ...walk, answered } });
}

/** Goes a step on or back, within the lesson. A question that is open shows its answer first. */
export function turnPage(by: 1 | -1): void {
  const { walk } = useWalk.getState();
  if (!walk) return;
  const { question } = stepOf(walk);
  if (by > 0 && question && walk.answered === undefined) answer(walk, question.answer);
  else if (walk.lesson.steps[walk.index + by]) openLesson(walk.id, walk.index + by + 1);
}
