import "./lessons.css";
import { ArrowLeft, ArrowRight, Check, X } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import type { Control, Question } from "../../content/lessons/lesson.ts";
import { LESSONS } from "../../content/lessons/lessons.ts";
import { focusOnOpening } from "../focus.ts";
import { Slider } from "../panels/inspector/Parameters.tsx";
import { LinePlot } from "../panels/LinePlot.tsx";
import { useChrome } from "../state/chrome.ts";
import { useDocument } from "../state/document.ts";
import { useResults } from "../state/results.ts";
import { saveNow } from "../storage/autosave.ts";
import { Action, Segments } from "../widgets/buttons.tsx";
import Prose from "../widgets/Prose.tsx";
import { liveText, parameterText } from "./live-text.ts";
import { answer, choose, openLesson, stepOf, turnPage, useWalk } from "./walk.ts";

/** Text whose numbers come from the model on the screen. None is shown from a solve that is out of date. */
function Live({ text }: { text: string }): ReactElement {
  const { model, base } = useDocument();
  const shown = useResults((state) => state.shown);
  // During a drag the text follows the picture, a step behind the slider.
  const usable = shown && (shown.request.model === model || base) ? shown : undefined;
  return <Prose text={liveText(text, usable?.request.model ?? model, usable?.request.field ?? "mises", usable)} />;
}

function ControlRow({
  control,
  chosen,
  onChoose,
}: {
  control: Control;
  chosen: number;
  onChoose(choice: number): void;
}): ReactElement {
  const model = useDocument((state) => state.model);
  const parameter = "parameter" in control ? model.parameters[control.parameter] : undefined;
  return (
    <div className="lesson-control">
      <p>
        {control.label}
        {"parameter" in control && <strong>{parameterText(model, control.parameter)}</strong>}
      </p>
      {"choices" in control ? (
        <Segments
          label={control.label}
          value={String(chosen)}
          options={control.choices
            .map(({ label }, i): [string, string] => [String(i), label])
            // The first choice is the step's own, but numbers are looked for in their order.
            .sort(([, a], [, b]) =>
              control.choices.some(({ label }) => Number.isNaN(Number(label))) ? 0 : Number(a) - Number(b),
            )}
          onChange={(next) => onChoose(Number(next))}
        />
      ) : (
        parameter && <Slider name={control.parameter} parameter={parameter} />
      )}
    </div>
  );
}

function Prediction({
  question,
  answered,
  onAnswer,
}: {
  question: Question;
  answered?: number;
  onAnswer(choice: number): void;
}): ReactElement {
  const isOpen = answered === undefined;
  return (
    <fieldset className="prediction" aria-label="Predict">
      <Live text={question.ask} />
      {question.choices.map((choice, i) =>
        isOpen || i === answered || i === question.answer ? (
          <button
            key={choice}
            type="button"
            disabled={!isOpen}
            data-right={isOpen ? undefined : i === question.answer}
            onClick={() => onAnswer(i)}
          >
            <Live text={choice} />
            {!isOpen &&
              (i === question.answer ? <Check size={16} aria-label="Right" /> : <X size={16} aria-label="Wrong" />)}
          </button>
        ) : null,
      )}
      {!isOpen && <Live text={question.reveal} />}
    </fieldset>
  );
}

/** The scene becomes a document of the student's own. */
function openInEditor(): Promise<void> {
  useChrome.setState({ lesson: undefined, embedded: false });
  return saveNow();
}

/** A presenter's clicker sends Page Down and Page Up. */
function onPageKey(event: KeyboardEvent): void {
  if (!["PageDown", "PageUp"].includes(event.key) || event.ctrlKey || event.metaKey || useChrome.getState().dialog)
    return;
  event.preventDefault();
  turnPage(event.key === "PageDown" ? 1 : -1);
}

export default function LessonPanel(): ReactElement | null {
  useEffect(() => {
    addEventListener("keydown", onPageKey);
    return () => removeEventListener("keydown", onPageKey);
  }, []);
  const walk = useWalk((state) => state.walk);
  if (!walk) return null;
  const { id, lesson, index, chosen, answered } = walk;
  const { title, text, controls, question } = stepOf(walk);
  const isAsking = question !== undefined && answered === undefined;
  const ids = [...LESSONS.keys()];
  const nextId = ids[ids.indexOf(id) + 1];
  const isLast = index === lesson.steps.length - 1;
  return (
    <aside
      ref={focusOnOpening}
      className="inspector lesson"
      aria-label="Lesson"
      data-asking={isAsking}
      data-veiled={isAsking && !question.after}
    >
      <header>
        <h2>{lesson.title}</h2>
        <nav aria-label="Steps">
          {lesson.steps.map((step, i) => (
            <button
              key={step.title}
              type="button"
              title={step.title}
              aria-label={`Step ${i + 1}: ${step.title}`}
              aria-current={i === index && "step"}
              onClick={() => openLesson(id, i + 1)}
            />
          ))}
        </nav>
      </header>
      <div className="lesson-body" key={`${id} ${index}`}>
        <h3>{title}</h3>
        <Live text={text} />
        {question && <Prediction question={question} answered={answered} onAnswer={(choice) => answer(walk, choice)} />}
        {!isAsking &&
          controls.map((control, i) => (
            <ControlRow
              key={control.label}
              control={control}
              chosen={chosen[i] ?? 0}
              onChoose={(choice) => choose(walk, i, choice)}
            />
          ))}
        {!isAsking && <LinePlot />}
      </div>
      <footer>
        <Action className="button quiet" run={openInEditor}>
          Open in the editor
        </Action>
        <Action disabled={index === 0} aria-label="Back" run={() => openLesson(id, index)}>
          <ArrowLeft size={15} />
        </Action>
        {(!isLast || nextId) && (
          <Action
            className={isAsking ? "button" : "button primary"}
            run={() => (isLast ? openLesson(nextId) : openLesson(id, index + 2))}
          >
            {isLast ? "Next lesson" : "Next"}
            <ArrowRight size={15} />
          </Action>
        )}
      </footer>
    </aside>
  );
}
