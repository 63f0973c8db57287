import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { titleOf } from "../../wasm/case/title.js";
import { WriterBar } from "../features/classroom/lesson/entrance.js";
import { listenForData } from "../features/import/entrances.js";
import { openDialog } from "../kit/ui/dialog.js";
import { IconButton } from "../kit/ui/icon.js";
import { lazy } from "../kit/ui/lazy.js";
import { dismiss, notices } from "../state/notices.js";
import { currentCase, opening, redo, undo } from "../state/open-case.js";
import { numberLocale } from "../state/preferences.js";
import { isOpening } from "../state/router.js";
import { view } from "../state/view.js";
import { StartScreen } from "./start-screen.js";
import { TopBar } from "./top-bar.js";
import { SkipLinks, Workspace } from "./workspace.js";

const MODES = {
  present: lazy(() => import("../features/classroom/presentation.js")),
  challenge: lazy(() => import("../features/classroom/challenge.js")),
  report: lazy(() => import("../features/report/report.js")),
  exercise: lazy(() => import("../features/classroom/exercise/screen.js")),
  marks: lazy(() => import("../features/classroom/marks/screen.js")),
};
const Embed = lazy(() => import("../features/classroom/embed.js"));

function onUndoKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  // A box that is not part of the case keeps the browser's own undo.
  const box = (event.target as Element).closest?.("input[type=text], textarea");
  if (box && !box.matches("[data-pointer], .case-title *")) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

const Notices = (): JSX.Element => (
  <div class="notices" role="status">
    {notices.value.map((notice) => (
      <div key={notice.text} class={notice.problem ? "notice problem" : "notice"}>
        <span>{notice.text}</span>
        {notice.action && (
          <button
            type="button"
            onClick={() => {
              dismiss(notice);
              notice.action?.run();
            }}
          >
            {notice.action.label}
          </button>
        )}
        <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
      </div>
    ))}
  </div>
);

function WindowTitle(): null {
  const theCase = currentCase.value;
  document.title = theCase ? `${titleOf(theCase)} · Qualopt` : "Qualopt: the economics of quality";
  return null;
}

const openings = new WeakMap<object, number>();
let openingCount = 0;

function Screen(): JSX.Element {
  const [opened, locale] = [opening.value, numberLocale.value];
  if (!opened) return isOpening.value ? <main class="start" aria-busy="true" /> : <StartScreen />;
  // Each opening gets fresh components, so that no selection or zoom carries over from another case.
  if (!openings.has(opened)) openings.set(opened, ++openingCount);
  const { mode, embed } = view.value;
  const Mode = mode ? MODES[mode] : embed ? Embed : Workspace;
  return <Mode key={`${openings.get(opened)} ${locale}`} page={opened.page} />;
}

export function App(): JSX.Element {
  const { mode, embed } = view.value;
  const isBare = opening.value && (embed || mode === "present" || mode === "report");
  // Set while rendering, not after, because charts read the type size when they are made.
  document.documentElement.dataset.mode = (opening.value && mode) ?? "";
  document.documentElement.toggleAttribute("data-embed", embed === true);
  useLayoutEffect(() => {
    addEventListener("keydown", onUndoKey);
    return () => removeEventListener("keydown", onUndoKey);
  }, []);
  useLayoutEffect(listenForData, []);
  return (
    <>
      <WindowTitle />
      {opening.value && !mode && !embed && <SkipLinks />}
      {!isBare && <TopBar />}
      <Screen />
      <WriterBar />
      {openDialog.value}
      <Notices />
    </>
  );
}
