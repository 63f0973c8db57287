import { proxy } from "comlink";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatCount, formatFor, formatList, withDecimalMark } from "../../../wasm/case/format.js";
import { type Answers, answerKey } from "../../../wasm/sheets/questions.js";
import type { Given } from "../../kit/files/given.js";
import { placed, Questions, Remarks } from "../../kit/files/questions.js";
import { ReadingStatus, useReader } from "../../kit/files/use-reader.js";
import { closeDialog, showDialog } from "../../kit/ui/dialog.js";
import { withBlankChoices } from "../../state/blank.js";
import { loadDescription, loadExample } from "../../state/catalogue.js";
import { currentCase, editCase, offerUndo, opening } from "../../state/open-case.js";
import { openAsNew } from "../../state/router.js";
import { isSetWork, view } from "../../state/view.js";
import { engine } from "../../workers/client.js";
import type { Host, Review as Reviewed } from "../../workers/reader.js";
import { FitChoice } from "./fit-choice.js";
import { Gaps } from "./gaps.js";
import { SheetPreview } from "./sheet-preview.js";

const MOST_NOTES = 20;

function partsOf({ sheets }: Reviewed): string {
  const parts = sheets.flatMap(
    ({ table, settings, fits }) =>
      fits?.map(({ field }) => field.label) ??
      table?.slot.label ??
      (settings ? formatCount(settings.length, "value") : []),
  );
  return formatList([...new Set(parts)], 4);
}

const replaces = ({ sheets }: Reviewed): boolean => sheets.some(({ table }) => table && table.replaces !== false);

function accept(imported: Reviewed): void {
  const theCase = imported.case;
  if (!theCase) return;
  closeDialog();
  if (imported.isFromScratch) return void withBlankChoices(theCase).then(openAsNew, () => openAsNew(theCase));
  if (imported.isNew) return void openAsNew(theCase);
  editCase(() => theCase);
  offerUndo(`${replaces(imported) ? "Replaced" : "Updated"} ${partsOf(imported)}.`);
}

const host = (onProgress: Host["onProgress"]): Host => ({
  onProgress,
  example: loadExample,
  validate: (theCase) => engine.validate(theCase),
  fit: (parameters) => engine.study({ model: "batch-sampling" }, "fit", parameters),
});

interface ReviewProps {
  given: Given[];
  onBack(): void;
  onUnreadable(isUnreadable: boolean): void;
}

/** What the files would do to the case, with every doubt about them, before anything is changed. */
export function Review({ given, onBack, onUnreadable }: ReviewProps): JSX.Element {
  const [answers, setAnswers] = useState<Answers>({});
  const reading = useReader<Reviewed>(given, answers, async (reader, onProgress) => {
    const [base, opened] = isSetWork(view.peek()) ? [] : [currentCase.peek(), opening.peek()];
    const isExample = opened?.example !== undefined && base?.inputs === opened.original.inputs;
    return reader.review({ description: await loadDescription(), answers, base, isExample }, proxy(host(onProgress)));
  });
  const { value: imported, failure, isBusy } = reading;
  const answer = (changes: Answers): void => setAnswers({ ...answers, ...changes });

  useEffect(() => {
    const OwnData = opening.peek()?.page.OwnData;
    onUnreadable(failure !== undefined);
    // A whole case replaces nothing and has no columns to check, so it opens at once.
    if (imported?.sheets.length === 0 && imported.questions.length === 0) accept(imported);
    else if (imported?.isForeign && !imported.isNew && OwnData && given.length === 1)
      showDialog(<OwnData given={given} />);
  }, [imported, failure]);

  const format = formatFor({ units: imported?.units });
  const isGap = (path: string): boolean =>
    imported?.gaps.some(({ table, field }) => path.startsWith(`${table}/`) && path.endsWith(`/${field.key}`)) ?? false;
  const blocking = imported?.problems.filter(({ isMendable }) => !isMendable) ?? [];
  const faults = imported?.faults.filter(({ path }) => !isGap(path)) ?? [];
  const mendable = [...(imported?.problems.filter(({ isMendable }) => isMendable) ?? []), ...faults];
  const isReady = imported?.case && blocking.length === 0;
  const questions = imported?.questions ?? [];
  return (
    <div class="stack" aria-busy={isBusy}>
      <ReadingStatus reading={reading} />
      <Questions
        questions={questions.filter(({ topic }) => topic !== "fit")}
        answers={answers}
        unused={imported?.unused}
        onAnswer={answer}
      />
      <Remarks title="Mend this in the file, and open it again" tone="problem" items={placed(blocking)} />
      <Remarks title="Changed on the way in" items={imported?.changes ?? []} most={MOST_NOTES} />
      {imported && <Gaps gaps={imported.gaps} format={format} onAnswer={answer} />}
      {imported?.sheets.flatMap(({ fits = [] }) =>
        fits.map((input) => {
          const key = answerKey({ topic: "fit", subject: input.field.key });
          const question = questions.find((each) => answerKey(each) === key);
          return (
            question && (
              <FitChoice
                key={key}
                {...{ input, question, format }}
                answer={answers[key] ?? question.answer}
                onAnswer={(value) => answer({ [key]: value })}
              />
            )
          );
        }),
      )}
      {imported?.sheets.map((sheet) => (
        <SheetPreview key={sheet.name} {...{ sheet, answers, format }} targets={imported.targets} onAnswer={answer} />
      ))}
      <Remarks
        title="You can mend this in the tables afterwards"
        tone="warning"
        items={placed(mendable).map(withDecimalMark)}
      />
      <Remarks title="Worth knowing" items={imported?.notes ?? []} most={MOST_NOTES} />
      <div class="row import-actions">
        {imported && (
          <button type="button" class="primary" disabled={!isReady || isBusy} onClick={() => accept(imported)}>
            {imported.isNew
              ? "Open as a new case"
              : `${replaces(imported) ? "Replace" : "Update"} ${partsOf(imported) || "the table"}`}
          </button>
        )}
        <button type="button" onClick={onBack}>
          Use other data
        </button>
        <span class="muted" role="status">
          {imported && (imported.case ? "Nothing has been changed yet." : "Answer the questions above first.")}
        </span>
      </div>
    </div>
  );
}
