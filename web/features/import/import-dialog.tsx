import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { chooseFiles, type Given, pasted, useDropTarget } from "../../kit/files/given.js";
import { Dialog } from "../../kit/ui/dialog.js";
import { currentCase } from "../../state/open-case.js";
import { isSetWork, view } from "../../state/view.js";
import { divertToClass } from "../classroom/divert.js";
import { saveCaseWorkbook } from "./downloads.js";
import { Review } from "./review.js";

function Sources({ onGiven }: { onGiven(given: Given[]): void }): JSX.Element {
  const [text, setText] = useState("");
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => box.current?.focus(), []);
  function onPaste(event: ClipboardEvent): void {
    const whole = event.clipboardData?.getData("text/plain");
    if (text !== "" || !whole) return;
    event.preventDefault();
    onGiven([pasted(whole)]);
  }
  return (
    <>
      <label class="control">
        <span>Copy the cells in your spreadsheet, with their header row, and paste them here</span>
        <textarea
          class="import-text"
          rows={7}
          spellcheck={false}
          ref={box}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onPaste={onPaste}
        />
      </label>
      <div class="row">
        <button type="button" class="primary" disabled={text.trim() === ""} onClick={() => onGiven([pasted(text)])}>
          Preview
        </button>
        <button type="button" onClick={() => chooseFiles(onGiven)}>
          Choose files…
        </button>
        <span class="muted">Or drop them anywhere: xlsx, CSV, TSV or a case's JSON.</span>
      </div>
      {currentCase.value && !isSetWork(view.value) && (
        <p class="muted">
          Not sure which columns are needed?{" "}
          <button type="button" class="link" onClick={saveCaseWorkbook}>
            Download this case as a workbook
          </button>
          , fill it in and open it here.
        </p>
      )}
    </>
  );
}

export default function ImportDialog(props: { given: Given[] }): JSX.Element {
  const [given, setGiven] = useState(props.given);
  const [data, setData] = useState<Given[]>();
  const [isUnreadable, setUnreadable] = useState(false);
  useEffect(() => {
    let isWanted = true;
    divertToClass(given)
      .catch(() => false)
      .then((isDiverted) => isWanted && !isDiverted && setData(given));
    return () => {
      isWanted = false;
    };
  }, [given]);
  // A second file joins the first, as a log does its bill of materials. One of the same name takes its place.
  useDropTarget((files) => {
    const kept = isUnreadable ? [] : given.filter(({ name }) => !files.some((file) => file.name === name));
    setGiven([...kept, ...files]);
  });
  return (
    <Dialog title="Bring in your data" wide>
      {given.length === 0 ? (
        <Sources onGiven={setGiven} />
      ) : data?.length ? (
        <Review given={data} onBack={() => setGiven([])} onUnreadable={setUnreadable} />
      ) : (
        <div aria-busy="true" />
      )}
    </Dialog>
  );
}
