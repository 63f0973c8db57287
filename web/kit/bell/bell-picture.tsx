import type { ComponentChildren, JSX } from "preact";
import { NumberControl } from "../boxes/number-control.js";
import { Diagram, Key } from "../charts/diagram.js";
import { toneVar } from "../charts/tones.js";
import { endGesture, type PictureProps, setPlan } from "../model.js";
import { Tabs } from "../ui/tabs.js";
import { typeScale } from "../ui/type-scale.js";
import { useWidth } from "../ui/use-width.js";
import {
  BASELINE,
  Bell,
  frameOf,
  LANES_TOP,
  LaneLabels,
  Lanes,
  lanesHeight,
  MARGIN,
  MOST_NAMED,
  Ruler,
  type Shape,
} from "./drawing.js";
import {
  allowedMeans,
  formatMean,
  type Lane,
  meanField,
  type Process,
  roundedMean,
  roundStep,
  snapped,
  targetOf,
} from "./scale.js";
import { useDrag } from "./use-drag.js";
import { useStretch } from "./use-stretch.js";
import "./bell.css";

const ZOOMS = [
  { value: false, label: "All limits" },
  { value: true, label: "Close up" },
];

/** In steps of about a fifth of σ. */
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

interface BellPictureProps extends PictureProps<"process-mean" | "fill-target"> {
  process: Process;
  shape?: Shape | undefined;
  /** The lane whose tails are coloured, and what the key calls them. */
  tails?: { lane: Lane; label: string } | undefined;
  /** Written on each lane, for the best mean and the user's. */
  shares: { best?: string[] | undefined; own?: string[] | undefined };
  /** Where the best mean must not be rounded to the nearest. */
  formatBest?: typeof formatMean;
  title: string;
  caption: string;
  table(): ComponentChildren;
}

/** The bell curve over some limits. Dragging it sets the user's own mean. */
export function BellPicture({
  process,
  shape,
  tails,
  shares,
  formatBest = formatMean,
  model,
  format,
  best,
  plan,
  title,
  caption,
  table,
}: BellPictureProps): JSX.Element {
  const { products, standardDeviation: sigma } = process;
  const { minMean, maxMean } = allowedMeans(model, process);
  const [box, pixels] = useWidth();
  const { stretch, canZoom, isClose, zoom } = useStretch(process, best?.plan.mean, plan?.mean);
  const { from, to } = stretch;
  const frame = frameOf(stretch, Math.max(pixels / typeScale(), 200));
  const bottom = LANES_TOP + lanesHeight(products.length);
  const mean = plan?.mean ?? best?.plan.mean ?? (from + to) / 2;

  const move = (value: number): void => setPlan({ mean: Math.min(Math.max(value, minMean), maxMean) }, "mean");
  const perPixel = (to - from) / (frame.width - 2 * MARGIN);
  function moveWithin(value: number): void {
    const step = roundStep(perPixel);
    move(snapped(Math.min(Math.max(value, from + step), to - step), step));
  }
  const drag = useDrag((share) => moveWithin(from + (share * frame.width - MARGIN) * perPixel));
  function onKeyDown(event: KeyboardEvent): void {
    const step = roundStep(Math.max(sigma / 5, (to - from) / 1000) / (event.shiftKey ? 10 : 1));
    const steps = KEY_STEPS[event.key];
    if (steps) move(snapped(mean + steps * step, step));
    else if (event.key === "Home" || event.key === "End") moveWithin(event.key === "Home" ? from : to);
    else return;
    event.preventDefault();
  }

  const bell = (tone: "best" | "own", value: number): JSX.Element => (
    <Bell
      {...{ frame, sigma, tone, bottom, shape }}
      only={tails?.lane}
      mean={value}
      label={
        tone === "best" ? `Best: ${formatBest(value, sigma, format)}` : `Yours: ${formatMean(value, sigma, format)}`
      }
      labelY={tone === "best" && plan ? 9 : 27}
    />
  );
  const isNamed = products.length <= MOST_NAMED;
  const hasTargets = isNamed && products.some((product) => targetOf(product) !== undefined);
  return (
    <Diagram title={title} caption={`Drag the bell curve to try a mean of your own. ${caption}`} table={table}>
      <div ref={box}>
        {/* biome-ignore lint/a11y/useSemanticElements: a drawing, which a fieldset cannot be */}
        <svg
          class="bell"
          role="group"
          aria-label="The bell curve over the limits"
          viewBox={`0 0 ${frame.width} ${bottom + 42}`}
          {...drag}
        >
          <Lanes frame={frame} products={products} />
          <Ruler frame={frame} y={bottom} title={format.titled("Measured value", "{measure}")} />
          {best && bell("best", best.plan.mean)}
          {plan && bell("own", plan.mean)}
          <LaneLabels width={frame.width} products={products} {...shares} />
          <g
            class="bell-handle"
            role="slider"
            tabindex={0}
            aria-label="Mean"
            aria-valuemin={Math.max(from, minMean)}
            aria-valuemax={Math.min(to, maxMean)}
            aria-valuenow={mean}
            aria-valuetext={formatMean(mean, sigma, format)}
            transform={`translate(${frame.x(mean)} ${BASELINE})`}
            onKeyDown={onKeyDown}
            onBlur={endGesture}
          >
            <circle r="14" fill={toneVar(plan ? "own" : "best")} />
            <path d="M-3-4.5-7.5 0-3 4.5M3-4.5 7.5 0 3 4.5" />
          </g>
        </svg>
      </div>
      <div class="bell-foot">
        <div class="row">
          <Key
            items={[
              { label: "Within limits", tone: "prevention" },
              ...(tails ? [{ label: tails.label, tone: "internal" } as const] : []),
            ]}
          />
          {hasTargets && <span class="muted">▲ Target</span>}
        </div>
        <div class="row screen-only">
          {canZoom && <Tabs pills label="View" options={ZOOMS} value={isClose} onChange={zoom} />}
          <NumberControl
            label={format.titled("Your mean", "{measure}")}
            field={meanField(model)}
            value={plan?.mean ?? roundedMean(mean, sigma)}
            onValue={(value) => setPlan({ mean: value }, "mean")}
          />
        </div>
      </div>
    </Diagram>
  );
}
