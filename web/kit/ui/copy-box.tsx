import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";

/** A text to take elsewhere, with its Copy button. */
export function CopyBox({ label, text }: { label: string; text: string }): JSX.Element {
  const [copied, setCopied] = useState<string>();
  const box = useRef<HTMLTextAreaElement>(null);

  async function copy(): Promise<void> {
    box.current?.select();
    // The clipboard interface is missing over plain HTTP, and refused in some frames.
    const done = await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    );
    if (done || document.execCommand("copy")) setCopied(text);
  }

  return (
    <div class="link-box">
      <textarea ref={box} aria-label={label} rows={3} readOnly value={text} />
      <button type="button" class="primary" onClick={copy}>
        <span role="status">{copied === text ? "Copied" : "Copy"}</span>
      </button>
    </div>
  );
}
