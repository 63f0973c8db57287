import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { closeDialog, Dialog } from "../../kit/ui/dialog.js";
import type { Handout } from "../../state/handout.js";
import { go } from "../../state/router.js";
import { LinkPanel } from "../sharing/link-panel.js";
import { nameOf, saveHandoutFile } from "./shelf.js";

/** The link that students get. */
export function HandOutDialog({ handout }: { handout: Handout }): JSX.Element {
  const link = useMemo(
    () => ({ handout, view: handout.kind === "lesson" ? { lesson: 1 } : { mode: "exercise" } }),
    [handout],
  );
  const visit = (view: typeof link.view): void => {
    closeDialog();
    go({ handout, view });
  };
  return (
    <Dialog title={`Hand out “${nameOf(handout)}”`} wide>
      {handout.kind === "exercise" && (
        <p>
          Students open this link and send you a short code, by mail, chat or a form. Paste the codes under{" "}
          <strong>Teach → My class</strong>. To mark on another computer, keep the link or the file.
        </p>
      )}
      <LinkPanel link={link} noun={handout.kind} saveFile={() => saveHandoutFile(handout)} />
      <div class="row">
        <button type="button" onClick={() => visit(link.view)}>
          Try it as a student
        </button>
        {handout.kind === "exercise" && (
          <button type="button" onClick={() => visit({ mode: "marks" })}>
            Open the class table
          </button>
        )}
      </div>
    </Dialog>
  );
}
