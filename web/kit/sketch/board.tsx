// The plant as boxes that can be picked and dragged, by mouse, touch and keyboard. What a drop means is the model's.
import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Canvas } from "../charts/diagram.js";
import { StationMark } from "../charts/station-mark.js";
import { fitted } from "../ui/text-width.js";
import { useEdgeScroll } from "./edge-scroll.js";
import "./sketch.css";

export interface Box {
  name: string;
  x: number;
  y: number;
  /** Its second line: a figure, or what it lacks. */
  note: string;
  isUnfinished: boolean;
  isRounded?: boolean;
  hasStation: boolean;
}

interface BoardProps {
  label: string;
  size: { width: number; height: number };
  scale: number;
  box: { width: number; height: number };
  boxes: Box[];
  picked: number;
  onPick(index: number): void;
  onDrop(dragged: number, target: number): void;
  onDelete(index: number): void;
  /** The lines between the boxes. */
  children: ComponentChildren;
}

/** In pixels. A hand that moves less than this meant a click. */
const LEAST_DRAG = 6;

export function Board({
  box: { width, height },
  boxes,
  picked,
  onPick,
  onDrop,
  onDelete,
  children,
  ...canvas
}: BoardProps): JSX.Element {
  const start = useRef<{ index: number; x: number; y: number; svg: SVGSVGElement | null } | undefined>(undefined);
  const [pointer, setPointer] = useState<{ clientX: number; clientY: number }>();
  const svg = start.current?.svg;
  useEdgeScroll(svg?.closest(".sketch"), pointer, () => setPointer((held) => held && { ...held }));
  const drag =
    pointer && new DOMPoint(pointer.clientX, pointer.clientY).matrixTransform(svg?.getScreenCTM()?.inverse());
  const from = boxes[start.current?.index ?? -1];
  const target = drag
    ? boxes.findIndex(({ x, y }) => Math.abs(x - drag.x) <= width / 2 && Math.abs(y - drag.y) <= height / 2)
    : -1;

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    const began = start.current;
    if (began && (drag || Math.hypot(clientX - began.x, clientY - began.y) >= LEAST_DRAG))
      setPointer({ clientX, clientY });
  }

  function end(isDropped: boolean): void {
    const dragged = start.current?.index;
    start.current = undefined;
    setPointer(undefined);
    if (isDropped && dragged !== undefined && target >= 0 && target !== dragged) onDrop(dragged, target);
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const element = event.currentTarget as SVGElement;
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (step)
      [...(element.parentNode?.querySelectorAll<SVGElement>(".sketch-box") ?? [])]
        .at((index + step) % boxes.length)
        ?.focus();
    else if (event.key === "Enter" || event.key === " ")
      element.closest("figure")?.querySelector<HTMLElement>(".sketch-editor input")?.focus();
    else if ((event.key === "Delete" || event.key === "Backspace") && boxes.length > 1) onDelete(index);
    else return;
    event.preventDefault();
  }

  return (
    <Canvas {...canvas}>
      {children}
      {drag && from && <path class="sketch-drag" d={`M${from.x} ${from.y}L${drag.x} ${drag.y}`} />}
      {boxes.map(({ name, x, y, note, isUnfinished, isRounded, hasStation }, index) => (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no button
        <g
          key={index}
          class={`sketch-box ${isUnfinished ? "unfinished" : ""} ${hasStation ? "best" : ""} ${index === target ? "target" : ""}`}
          transform={`translate(${x} ${y})`}
          role="button"
          aria-label={`${name}: ${note}`}
          aria-pressed={index === picked}
          tabindex={index === picked ? 0 : -1}
          onFocus={() => onPick(index)}
          onKeyDown={(event) => onKeyDown(event, index)}
          onPointerDown={(event) => {
            onPick(index);
            start.current = { index, x: event.clientX, y: event.clientY, svg: event.currentTarget.ownerSVGElement };
            event.currentTarget.setPointerCapture(event.pointerId);
          }}
          onPointerMove={onPointerMove}
          onPointerUp={() => end(true)}
          onPointerCancel={() => end(false)}
        >
          <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={isRounded ? 14 : 5} />
          <text class="name" y="-7">
            {fitted(name, width - 16, 14)}
          </text>{" "}
          <text class="note" y="10">
            {fitted(note, width - 12, 12, 400)}
          </text>
          {hasStation && <StationMark x={width / 2 - 1} y={3 - height / 2} kind="best" />}
        </g>
      ))}
    </Canvas>
  );
}
