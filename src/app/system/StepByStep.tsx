import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ComponentType, ReactElement } from "react";
import type { Steps } from "../../../workers/system/protocol.ts";
import type { Physics } from "../../model/physics.ts";
import { unitLabel } from "../../model/units.ts";
import { useDocument } from "../state/document.ts";
import { IconButton, Segments } from "../widgets/buttons.tsx";
import { turnIn } from "../widgets/turn.ts";
import { Figure } from "./Figure.tsx";
import { type Change, type Options, STAGES, type Stage } from "./options.ts";
import { Assembly, Numbering, type StageProps, Supports } from "./setting-up.tsx";
import { Reactions, Solution, Stresses } from "./solving.tsx";

const MOTIONS = "Each node can move by u along x and v along y, and turn by θ if a beam meets it.";
const MOTIONS_UNTURNED = "Each node can move by u along x and v along y.";
const MOTIONS_IN_SPACE =
  "Each node can move by u, v and w along x, y and z, and turn about them by φ, ψ and θ if a beam meets it. Drag the drawing to turn it.";
const MOTIONS_OF_SURFACES: Partial<Record<Physics, string>> = {
  plate:
    "Each node can deflect by w along z, and turn about x and y by φ and ψ. It has u and v too if anything stretches the plate, and a twist χ in BFS. Drag the drawing to turn it.",
  shell:
    "Each node can move by u, v and w along x, y and z, and turn about them by φ, ψ and θ. Drag the drawing to turn it.",
};

const PARTS: Record<Stage, [title: string, ComponentType<StageProps>, text: string]> = {
  numbering: [
    "Numbering",
    Numbering,
    "Each such degree of freedom (DOF) gets an equation, unless a support settles it: those are written 0, and their nodes are filled in.",
  ],
  assembly: [
    "Assembly",
    Assembly,
    "Each entry of an element's matrix k is added to K at the row and column with the same labels. Where elements share a node, their stiffnesses add up. Point at a coloured entry of K to see its sum.",
  ],
  supports: [
    "Supports",
    Supports,
    "A held DOF is known, so its equation is set aside. Its column, times its value, moves to the right-hand side, which changes nothing when that value is zero.",
  ],
  solution: [
    "Solution",
    Solution,
    "What is left has one equation for each unknown. Check any row: its entries times the column u add up to its f. The drawing moves the nodes, exaggerated, and joins them with straight lines.",
  ],
  reactions: [
    "Reactions",
    Reactions,
    "Put u back into the rows that were set aside. What K u needs beyond the load is the force of the support. At a free DOF nothing is left over.",
  ],
  stresses: [
    "Stresses",
    Stresses,
    "Each element takes its own displacements back out of u. They give its strains, and those give its stresses or forces.",
  ],
};

export function StepByStep({
  steps,
  options,
  change,
}: {
  steps: Steps;
  options: Options;
  change: Change;
}): ReactElement {
  const units = useDocument(({ model }) => model.units);
  const physics = useDocument(({ model }) => model.physics);
  const { stage } = options;
  const count = steps.elements.length;
  const element = Math.min(options.element, count);
  const [, Part, text] = PARTS[stage];
  const picks = stage === "numbering" || stage === "assembly" || stage === "stresses";
  const turns = steps.dofs.some(({ name }) => name.startsWith("r"));
  const solved = typeof steps.solved === "string" ? undefined : steps.solved;
  return (
    <>
      <Segments
        label="Stage"
        value={stage}
        options={STAGES.map((each, i) => [each, `${i + 1}. ${PARTS[each][0]}`])}
        onChange={(next) => change({ stage: next })}
      />
      <div className="system-columns">
        <div className="system-aside">
          <Figure
            steps={steps}
            chosen={picks ? element - 1 : undefined}
            partial={stage === "assembly"}
            loaded={!picks}
            displacements={stage === "solution" ? solved?.displacements : undefined}
            reactions={stage === "reactions" ? solved?.reactions : undefined}
            turn={turnIn(options.turn)}
            onTurn={(turn) => change({ turn: turn.join(" ") })}
            onChoose={(e) => picks && change({ element: e + 1 })}
          />
          {picks && (
            <div className="system-control">
              <IconButton
                label="Previous element"
                icon={ChevronLeft}
                disabled={element === 1}
                onClick={() => change({ element: element - 1 })}
              />
              <input
                type="range"
                aria-label="Element number"
                min={1}
                max={count}
                value={element}
                onChange={({ target }) => change({ element: target.valueAsNumber })}
              />
              <IconButton
                label="Next element"
                icon={ChevronRight}
                disabled={element === count}
                onClick={() => change({ element: element + 1 })}
              />
              <span>
                {element} of {count}
              </span>
            </div>
          )}
          <p>
            {stage === "numbering" &&
              `${MOTIONS_OF_SURFACES[physics] ?? (steps.nodes[0].at.length > 2 ? MOTIONS_IN_SPACE : turns ? MOTIONS : MOTIONS_UNTURNED)} `}
            {text}
          </p>
          {units !== "none" && (
            <p className="note">
              Lengths are in {unitLabel(units, "length")}, forces in {unitLabel(units, "force")}
              {turns && ", turns in radians"}.
            </p>
          )}
        </div>
        <div className="system-main">
          <Part steps={steps} chosen={element - 1} />
        </div>
      </div>
    </>
  );
}
