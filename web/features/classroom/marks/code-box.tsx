import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { chooseFiles, useDropTarget } from "../../../kit/files/given.js";
import { wordsIn } from "../arrivals.js";

interface CodeBoxProps {
  /** Returns what was wrong with the paste or the files, if anything. */
  onText(texts: string[]): string | undefined;
  problem?: string | undefined;
}

/** Where codes are pasted, typed or dropped. What is taken leaves the box, so that it shows no names. */
export function CodeBox({ onText, problem: given }: CodeBoxProps): JSX.Element {
  const [text, setText] = useState("");
  const [problem, setProblem] = useState(given);
  function take(texts: string[]): void {
    const refusal = onText(texts);
    setProblem(refusal);
    if (!refusal) setText("");
  }
  async function takeFiles(files: File[]): Promise<void> {
    try {
      take(await Promise.all(files.map((file) => wordsIn(file, true))));
    } catch (error) {
      setProblem((error as Error).message);
    }
  }
  useDropTarget(takeFiles);
  function onPaste(event: ClipboardEvent): void {
    const whole = event.clipboardData?.getData("text/plain");
    if (text !== "" || !whole) return;
    event.preventDefault();
    take([whole]);
  }
  return (
    <div class="stack tight">
      <label class="control">
        <span>Paste your students' codes, with any text around them</span>
        <textarea
          rows={2}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onPaste={onPaste}
        />
      </label>
      <div class="row">
        {text.trim() && (
          <button type="button" class="primary" onClick={() => take([text])}>
            Add
          </button>
        )}
        <button type="button" onClick={() => chooseFiles(takeFiles)}>
          Choose a file…
        </button>
        <span class="muted">A form's export will do, as CSV or xlsx.</span>
      </div>
      {problem && (
        <p class="callout problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
