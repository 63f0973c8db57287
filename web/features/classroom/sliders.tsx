import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { formatParameter, type Parameter, parameterAt, usualSpan } from "../../kit/parameters.js";
import { currentCase, endGesture, opening, setValue } from "../../state/open-case.js";
import { format } from "../../state/shown.js";
import { changeView, type Span, view } from "../../state/view.js";

/** The lecturer's choice, or else the model's key inputs around the values that the case was opened with. */
export function chosenSliders(): Span[] {
  const opened = opening.value;
  if (view.value.sliders || !opened) return view.value.sliders ?? [];
  const subject = { model: opened.model, theCase: opened.original };
  try {
    return opened.page.keyInputs(opened.original).flatMap((pointer) => {
      const parameter = parameterAt(subject, pointer);
      return parameter && !parameter.isColumn ? [usualSpan(parameter)] : [];
    });
  } catch {
    return []; // a case from a link may be too broken to have key inputs
  }
}

/** A round step that gives a few hundred positions. */
const stepOf = ({ from, to }: Span, { field }: Parameter): number =>
  Math.max(10 ** Math.floor(Math.log10(Math.abs(to - from) / 100)), field.kind === "integer" ? 1 : 0);

function Slider({ span, parameter }: { span: Span; parameter: Parameter }): JSX.Element {
  const id = useId();
  const { value } = parameter;
  const text = value === undefined ? "not set" : formatParameter({ format: format.value }, parameter, value);
  function move(to: number): void {
    // The ranges go into the link now, since defaults made from a moved value would differ.
    if (!view.peek().sliders) changeView({ sliders: chosenSliders() });
    setValue(span.parameter, to);
  }
  return (
    <div class="slider">
      <label for={id}>{parameter.label}</label>
      <output for={id} aria-live="off">
        {text}
      </output>
      <input
        id={id}
        type="range"
        min={span.from}
        max={span.to}
        step={stepOf(span, parameter)}
        value={value ?? span.to}
        aria-valuetext={text}
        onInput={(event) => move(event.currentTarget.valueAsNumber)}
        onChange={endGesture}
      />
    </div>
  );
}

export function Sliders({ spans = chosenSliders() }: { spans?: Span[] }): JSX.Element | null {
  const [theCase, model] = [currentCase.value, opening.value?.model];
  if (!theCase || !model) return null;
  return (
    <div class="sliders">
      {spans.map((span) => {
        const parameter = parameterAt({ theCase, model }, span.parameter);
        return parameter && !parameter.isColumn && <Slider key={span.parameter} span={span} parameter={parameter} />;
      })}
    </div>
  );
}
