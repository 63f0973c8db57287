import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { encode } from "uqr";

/** The most that a QR code holds, at the lowest level of error correction. */
export const LONGEST_IN_QR = 2953;

/** Always dark on light, whatever the theme: many cameras read no other. */
export function QrCode({ text }: { text: string }): JSX.Element {
  const screen = useRef<HTMLDialogElement>(null);
  const { size, squares } = useMemo(() => {
    const { data, size } = encode(text, { border: 4 });
    return {
      size,
      squares: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
    };
  }, [text]);
  const drawing = (): JSX.Element => (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link" shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
  return (
    <div class="qr">
      {drawing()}
      <button type="button" onClick={() => screen.current?.showModal()}>
        Fill the screen
      </button>
      <dialog ref={screen} class="qr-screen" aria-label="QR code">
        {drawing()}
        <button type="button" onClick={() => screen.current?.close()}>
          Back
        </button>
      </dialog>
    </div>
  );
}
