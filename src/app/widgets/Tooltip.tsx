import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from "react";

/** In milliseconds. Once one is shown, its neighbours' come at once. */
const DELAY = 350;
/** In pixels: from its button, and from the window's edge. */
const GAP = 8;

const ownerOf = (target: EventTarget | null): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>("[data-tip]") : null;

function Tip({ owner }: { owner: HTMLElement }): ReactElement {
  const tip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!tip.current) return;
    const [box, { width, height }] = [owner.getBoundingClientRect(), tip.current.getBoundingClientRect()];
    const side = owner.dataset.tip;
    const x = side === "right" ? box.right + GAP : box.x + (box.width - width) / 2;
    const beside = box.y + (box.height - height) / 2;
    const y = side === "right" ? beside : side === "top" ? box.top - GAP - height : box.bottom + GAP;
    const within = (at: number, room: number): number => Math.round(Math.max(GAP, Math.min(at, room - GAP)));
    tip.current.style.translate = `${within(x, innerWidth - width)}px ${within(y, innerHeight - height)}px`;
  });
  // A screen reader has the same words from the button itself.
  return (
    <div ref={tip} className="tooltip" aria-hidden="true">
      {owner.ariaLabel}
      {owner.dataset.key && <kbd>{owner.dataset.key}</kbd>}
    </div>
  );
}

/** Names the icon that has the pointer or the keyboard's focus, and gives its key. */
export function Tooltip(): ReactElement | null {
  const [owner, setOwner] = useState<HTMLElement | null>(null);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true, passive: true };
    let timer: ReturnType<typeof setTimeout> | undefined;
    let [under, shownAt]: [HTMLElement | null, number] = [null, -Infinity];
    const show = (next: HTMLElement | null): void => {
      clearTimeout(timer);
      shownAt = next ? Infinity : Math.min(shownAt, performance.now());
      setOwner(next);
    };
    const hover = ({ target, pointerType }: PointerEvent): void => {
      const next = pointerType === "touch" ? null : ownerOf(target);
      if (next === under) return;
      under = next;
      show(null);
      if (next) timer = setTimeout(() => show(next), performance.now() < shownAt + DELAY ? 0 : DELAY);
    };
    addEventListener("pointermove", hover, options);
    addEventListener(
      "focusin",
      ({ target }) => show(ownerOf(target)?.matches(":focus-visible") ? ownerOf(target) : null),
      options,
    );
    for (const type of ["pointerdown", "keydown", "focusout", "scroll"])
      addEventListener(type, () => show(null), options);
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);
  return owner?.isConnected ? <Tip owner={owner} /> : null;
}
