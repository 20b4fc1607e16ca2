import { type ReactElement, useEffect, useRef } from "react";
import type { Ordered, Spy } from "../../../workers/system/protocol.ts";
import { useChrome } from "../state/chrome.ts";
import { amount, memory } from "./format.ts";
import { ORDERINGS } from "./options.ts";
import { Sheet } from "./Sheet.tsx";

function Picture({ spy: { side, pixels }, label }: { spy: Spy; label: string }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useChrome((state) => state.theme);
  const cell = Math.ceil(480 / side);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the colours are read from the theme's style sheet.
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const style = getComputedStyle(context.canvas);
    const size = cell > 8 ? cell - 2 : cell;
    context.clearRect(0, 0, side * cell, side * cell);
    for (const [k, token] of ["--caution", "--accent"].entries()) {
      context.fillStyle = style.getPropertyValue(token);
      for (let i = 0; i < pixels.length; i++)
        if (pixels[i] === k + 1) context.fillRect((i % side) * cell, Math.floor(i / side) * cell, size, size);
    }
  }, [side, pixels, cell, theme]);
  return <canvas ref={canvas} width={side * cell} height={side * cell} role="img" aria-label={label} />;
}

export function Patterns({ orderings, unknowns }: { orderings: Ordered[]; unknowns: number }): ReactElement {
  const [{ entries, dense, spy }] = orderings;
  const titles = new Map(ORDERINGS);
  return (
    <>
      <p>
        <span className="system-key" data-key="entry" /> K has {amount(entries)} entries on and below its diagonal,
        however it is numbered. <span className="system-key" data-key="fill" /> Fill: zeros of K that are not zero in
        its factor L, drawn below the diagonal.
        {spy.side < unknowns && ` One dot covers about ${Math.round(unknowns / spy.side)} rows and columns.`}
      </p>
      <div className="system-patterns">
        {orderings.map((ordered) => (
          <section key={ordered.name} aria-label={titles.get(ordered.name)}>
            <h3>{titles.get(ordered.name)}</h3>
            <Picture spy={ordered.spy} label="The pattern of K and of its factor" />
            <Sheet
              caption={`Half-bandwidth ${amount(ordered.halfBand)}, fill ${amount(ordered.fill)}`}
              columns={["Storage", "Numbers", "Memory", "Multiply-adds"]}
              rows={Object.entries({ Band: ordered.band, Skyline: ordered.skyline, Sparse: ordered.sparse }).map(
                ([name, { stored, operations }]) => ({
                  cells: [name, amount(stored), memory(stored), amount(operations)],
                }),
              )}
            />
          </section>
        ))}
      </div>
      <p className="note">
        Dense, one triangle takes {memory(dense.stored)} and N³/6 = {amount(dense.operations)} multiply-adds. A band of
        half-width B takes N B numbers and N B²/2, which overstates a wide one. Memory is 8 bytes a number, without
        indices. Hourglass solves with nested dissection, which orders parts of up to 64 nodes by minimum degree.
      </p>
    </>
  );
}
