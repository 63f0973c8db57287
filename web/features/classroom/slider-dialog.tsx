import type { JSX } from "preact";
import { parameterAt, parametersOf, usualSpan } from "../../kit/parameters.js";
import { Dialog } from "../../kit/ui/dialog.js";
import { Icon, IconButton } from "../../kit/ui/icon.js";
import { currentCase, opening } from "../../state/open-case.js";
import { format } from "../../state/shown.js";
import { changeView, type Span } from "../../state/view.js";
import { ParameterPicker, SpanInputs } from "../analysis/parameter-picker.js";
import { chosenSliders } from "./sliders.js";

const MOST_SLIDERS = 6;

/** Picks the inputs that get sliders, and their ranges. */
export function SliderChoice({ sliders, set }: { sliders: Span[]; set(next: Span[]): void }): JSX.Element | null {
  const [theCase, model] = [currentCase.value, opening.value?.model];
  if (!theCase || !model) return null;
  const props = { theCase, model, format: format.value };
  const unused = parametersOf(props)
    .flatMap(({ pointer }) => parameterAt(props, pointer.replace("*", "0")) ?? [])
    .find(({ pointer }) => !sliders.some(({ parameter }) => parameter === pointer));
  return (
    <>
      {sliders.map((span, index) => {
        const parameter = parameterAt(props, span.parameter);
        return (
          <fieldset class="row controls" key={index} aria-label={`Slider ${index + 1}`}>
            <ParameterPicker
              {...props}
              cellsOnly
              pointer={span.parameter}
              onPick={(picked) => set(sliders.with(index, usualSpan(picked)))}
            />
            {parameter && (
              <SpanInputs parameter={parameter} span={span} onChange={(next) => set(sliders.with(index, next))} />
            )}
            <IconButton icon="trash" label="Remove this slider" onClick={() => set(sliders.toSpliced(index, 1))} />
          </fieldset>
        );
      })}
      {unused && sliders.length < MOST_SLIDERS && (
        <div>
          <button type="button" onClick={() => set([...sliders, usualSpan(unused)])}>
            <Icon name="plus" /> Add a slider
          </button>
        </div>
      )}
    </>
  );
}

export const SliderDialog = (): JSX.Element => (
  <Dialog title="Sliders" wide>
    <p class="muted">Pick the inputs to move in front of the class. They are kept in the link.</p>
    <SliderChoice sliders={chosenSliders()} set={(sliders) => changeView({ sliders })} />
  </Dialog>
);
