import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { Action } from "../widgets/buttons.tsx";
import { setStage } from "./snapshot.ts";
import { type Frame, Stage } from "./stage.ts";

const StageContext = createContext<Stage | undefined>(undefined);

interface Store {
  subscribe(listener: () => void): () => void;
}

/** Draws a frame on the canvas around this component after each render, and whenever one of the stores changes. */
export function useFrame(compose: () => Frame, stores: readonly Store[]): void {
  const stage = useContext(StageContext);
  useLayoutEffect(() => {
    stage?.show(compose);
    return () => stage?.show(undefined);
  });
  useEffect(() => {
    const stops = stores.map((store) => store.subscribe(() => stage?.invalidate()));
    return () => {
      for (const stop of stops) stop();
    };
  }, [stage, stores]);
}

function Attempt({ children, again }: { children: ReactNode; again(): void }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [stage, setMade] = useState<Stage>();
  const [lost, setLost] = useState(false);
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const [made, listening] = [new Stage(host.current), new AbortController()];
    made.canvas.addEventListener("webglcontextlost", () => setLost(true), listening);
    made.canvas.addEventListener("webglcontextrestored", () => setLost(false), listening);
    setMade(made);
    setStage(made);
    return () => {
      listening.abort();
      setStage(undefined);
      made.dispose();
    };
  }, []);
  return (
    <>
      <div className="contours" ref={host} />
      <StageContext value={stage}>{children}</StageContext>
      {lost && (
        <div className="no-picture" role="alert" onPointerDownCapture={(event) => event.stopPropagation()}>
          <p>The graphics card dropped the picture. The numbers are still right, and your model is safe.</p>
          <Action run={again}>Draw it again</Action>
        </div>
      )}
    </>
  );
}

/** The viewport's WebGL canvas. Its children draw on it by `useFrame`. */
export function Canvas({ children }: { children: ReactNode }): ReactElement {
  const [attempt, setAttempt] = useState(0);
  return (
    <Attempt key={attempt} again={() => setAttempt(attempt + 1)}>
      {children}
    </Attempt>
  );
}
