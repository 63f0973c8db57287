import { useEffect } from "preact/hooks";

/** In pixels: how near an edge the pointer starts the scrolling, and how far each frame goes. */
const EDGE = 28;
const STEP = 10;

const pull = (at: number, from: number, to: number): number => (at < from + EDGE ? -STEP : at > to - EDGE ? STEP : 0);

/** While a drag is held at the edge of what can be seen of `frame`, brings the rest into sight. */
export function useEdgeScroll(
  frame: Element | null | undefined,
  pointer: { clientX: number; clientY: number } | undefined,
  onScroll: () => void,
): void {
  useEffect(() => {
    if (!frame || !pointer) return;
    const request = requestAnimationFrame(() => {
      const { left, right, top, bottom } = frame.getBoundingClientRect();
      const down = pull(pointer.clientY, Math.max(top, 0), Math.min(bottom, innerHeight));
      const across = pull(pointer.clientX, left, right);
      if (down === 0 && across === 0) return;
      frame.scrollIntoView({ block: "nearest" });
      frame.scrollBy(across, down);
      onScroll();
    });
    return () => cancelAnimationFrame(request);
  });
}
