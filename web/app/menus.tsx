// The actions in the top bar's menus.

import { copyOf } from "../../wasm/case/title.js";
import { showImport } from "../features/import/entrances.js";
import { saveCaseFile } from "../features/sharing/case-file.js";
import { chooseFiles } from "../kit/files/given.js";
import { showDialog } from "../kit/ui/dialog.js";
import { lazy } from "../kit/ui/lazy.js";
import type { MenuSection } from "../kit/ui/menu.js";
import { startBlank } from "../state/blank.js";
import { notify, notifyNotLoaded } from "../state/notices.js";
import { currentCase, type Opening } from "../state/open-case.js";
import { go, goToView, openAsNew } from "../state/router.js";
import { changeView } from "../state/view.js";
import { showSavedCases } from "./saved-cases.js";

export const exampleSection = ({ card }: Opening): MenuSection => ({
  heading: "Start from",
  items: [
    { label: "A blank case", run: () => startBlank(card.id) },
    ...card.examples.map(({ name, label }) => ({ label, run: () => go({ example: `${card.id}/${name}` }) })),
  ],
});

export const openSection = (): MenuSection => ({
  heading: "Your data",
  items: [
    {
      label: "Open a file…",
      hint: "A bill of materials, a routing, a log or a case",
      run: () => chooseFiles(showImport),
    },
    { label: "Paste from a spreadsheet…", hint: "Cells with their header row", run: () => showImport() },
    { label: "My cases", hint: "Saved in this browser as you type", run: showSavedCases },
  ],
});

async function duplicate(): Promise<void> {
  const theCase = currentCase.peek();
  if (!theCase) return;
  await openAsNew(copyOf(theCase));
  notify({ text: "You are now working on a copy." });
}

const downloading = (save: (downloads: typeof import("../features/import/downloads.js")) => Promise<void>) => () =>
  import("../features/import/downloads.js").then(save).catch(notifyNotLoaded);

const resultItems = [
  { label: "Report", hint: "To print, or save as PDF", run: () => goToView({ mode: "report" }) },
  {
    label: "Results as a workbook",
    hint: "xlsx, with the inputs",
    run: downloading(({ saveResults }) => saveResults("xlsx")),
  },
  {
    label: "Results as CSV",
    hint: "Every figure and table",
    run: downloading(({ saveResults }) => saveResults("csv")),
  },
];

export const exportSection = (hidesBest: boolean): MenuSection => ({
  heading: "Take it away",
  items: [
    ...(hidesBest ? [] : resultItems),
    {
      label: "Case as a workbook",
      hint: "xlsx, to fill in and open here again",
      run: downloading(({ saveCaseWorkbook }) => saveCaseWorkbook()),
    },
    { label: "Case as a file", hint: "JSON, which opens here again", run: saveCaseFile },
    { label: "Duplicate", hint: "Go on working on a copy", run: duplicate },
  ],
});

const SetDialog = lazy(() => import("../features/classroom/exercise/set-dialog.js"));
const ShelfDialog = lazy(() => import("../features/classroom/shelf-dialog.js"));

const writeLesson = (): unknown =>
  import("../features/classroom/lesson/editor.js").then(({ beginLesson }) => {
    changeView({ lesson: undefined });
    beginLesson();
  }, notifyNotLoaded);

export const classItem = {
  label: "My class",
  hint: "Mark hand-ins; your lessons and exercises",
  run: () => showDialog(<ShelfDialog />),
};

export const teachSection = ({ card, page }: Opening): MenuSection => ({
  heading: "Classroom",
  items: [
    {
      label: "Guided lesson",
      hint: "A question in a few steps",
      run: async () => go({ example: `${card.id}/${(await page.lesson()).default.example}`, view: { lesson: 1 } }),
    },
    { label: "Present", hint: "Large type, the picture and sliders", run: () => goToView({ mode: "present" }) },
    { label: "Beat the solver", hint: "Build a plan, then see the best", run: () => goToView({ mode: "challenge" }) },
    { label: "Write a lesson", hint: "Your own steps, recorded from the page", run: writeLesson },
    { label: "Set an exercise", hint: "One link out, one paste back", run: () => showDialog(<SetDialog />) },
    classItem,
  ],
});
