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
import { useChrome } from "../state/chrome.ts";
import { Boundary } from "../widgets/Boundary.tsx";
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

const TROUBLES = {
  lost: "The graphics card dropped the picture.",
  refused: "This browser cannot draw the contours, which need WebGL 2.",
  failed: "The contours could not be drawn.",
};

function NoPicture({ trouble, again }: { trouble: keyof typeof TROUBLES; again(): void }): ReactElement | null {
  const [hidden, setHidden] = useState(false);
  useEffect(() => {
    useChrome.setState({ pictureless: true });
    return () => useChrome.setState({ pictureless: false });
  }, []);
  return hidden ? null : (
    <div className="no-picture" role="alert" onPointerDownCapture={(event) => event.stopPropagation()}>
      <p>{TROUBLES[trouble]} The numbers are still right, and your model is safe.</p>
      <div className="row">
        <Action run={again}>{trouble === "refused" ? "Try again" : "Draw it again"}</Action>
        {trouble === "refused" && <Action run={() => setHidden(true)}>Go on without</Action>}
      </div>
    </div>
  );
}

function Attempt({ children, again }: { children: ReactNode; again(): void }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [stage, setMade] = useState<Stage>();
  const [trouble, setTrouble] = useState<keyof typeof TROUBLES>();
  useLayoutEffect(() => {
    const made = host.current && Stage.within(host.current);
    if (!made) {
      setTrouble("refused");
      return undefined;
    }
    const listening = new AbortController();
    made.canvas.addEventListener("webglcontextlost", () => setTrouble("lost"), listening);
    made.canvas.addEventListener("webglcontextrestored", () => setTrouble(undefined), listening);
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
      {trouble && <NoPicture trouble={trouble} again={again} />}
    </>
  );
}

/** The viewport's WebGL canvas, or the reason that there can be none. Its children draw on it by `useFrame`. */
export function Canvas({ children }: { children: ReactNode }): ReactElement {
  const [attempt, setAttempt] = useState(0);
  const again = (): void => setAttempt(attempt + 1);
  return (
    <Boundary key={attempt} fallback={<NoPicture trouble="failed" again={again} />}>
      <Attempt again={again}>{children}</Attempt>
    </Boundary>
  );
}
