import type { JSX } from "preact";
import { decimalMarkIn, formatNumber } from "../../wasm/case/format.js";
import { ShareButton } from "../features/sharing/share-button.js";
import { IconButton } from "../kit/ui/icon.js";
import { Logo } from "../kit/ui/logo.js";
import { Menu } from "../kit/ui/menu.js";
import { textOf } from "../state/box-text.js";
import { canRedo, canUndo, currentCase, endGesture, opening, redo, setValue, undo } from "../state/open-case.js";
import { chosenTheme, isNarrow, numberLocale, switchDecimalMark, theme } from "../state/preferences.js";
import { go } from "../state/router.js";
import { hidesBest } from "../state/shown.js";
import { saveState } from "../state/store.js";
import { isSetWork, view } from "../state/view.js";
import { classItem, exampleSection, exportSection, openSection, teachSection } from "./menus.js";

const SAVE_STATES = { unsaved: "", saving: "Saved", saved: "Saved", failed: "Not saved" };

function Title(): JSX.Element {
  return (
    <div class="case-title">
      <input
        type="text"
        aria-label="Title of the case"
        placeholder="Untitled case"
        maxLength={200}
        value={textOf({ kind: "text" }, currentCase.value?.title)}
        onInput={(event) => setValue("/title", event.currentTarget.value || undefined)}
        onBlur={endGesture}
      />
      <span class={saveState.value === "failed" ? "error" : "muted"} data-save={saveState.value}>
        {SAVE_STATES[saveState.value]}
      </span>
    </div>
  );
}

export function TopBar(): JSX.Element {
  const opened = isSetWork(view.value) ? undefined : opening.value;
  const other = theme.value === "dark" ? "light" : "dark";
  const themeItem = {
    label: `Use the ${other} theme`,
    run() {
      chosenTheme.value = other;
    },
  };
  const hasCommas = decimalMarkIn(numberLocale.value) === ",";
  const markItem = {
    label: hasCommas ? "Use decimal points, as in 1,234.5" : "Use decimal commas, as in 1.234,5",
    run: switchDecimalMark,
  };
  const all = opened && [exampleSection(opened), openSection(), exportSection(hidesBest.value), teachSection(opened)];
  return (
    <header class="top-bar">
      <button type="button" class="quiet home" aria-label="Qualopt: all questions" onClick={() => go({})}>
        <Logo /> <span>Qualopt</span>
      </button>
      {opened && <Title />}
      <div class="top-actions">
        {opened && <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />}
        {opened && <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />}
        {all && isNarrow.value ? (
          <Menu label="Menu" sections={[...all, { items: [markItem, themeItem] }]} />
        ) : (
          <>
            <Menu label="Open" sections={all?.slice(0, 2) ?? [openSection(), { items: [classItem] }]} />
            {all && <Menu label="Export" sections={all.slice(2, 3)} />}
            {all && <Menu label="Teach" sections={all.slice(3)} />}
            {opening.value && (
              <button
                type="button"
                class="quiet square"
                title={markItem.label}
                aria-label={`${formatNumber(0.5)}: ${markItem.label}`}
                onClick={markItem.run}
              >
                {formatNumber(0.5)}
              </button>
            )}
            <IconButton icon="theme" label={themeItem.label} onClick={themeItem.run} />
          </>
        )}
        {opened && <ShareButton class="primary" />}
      </div>
    </header>
  );
}
