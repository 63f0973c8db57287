// The ways into the import dialog. Only this file is part of the first load.
import { dropTarget, type Given, pasted } from "../../kit/files/given.js";
import { openDialog, showDialog } from "../../kit/ui/dialog.js";
import { lazy } from "../../kit/ui/lazy.js";

const ImportDialog = lazy(() => import("./import-dialog.js"));
let showings = 0;

export function showImport(given: Given[] = []): void {
  showDialog(<ImportDialog key={++showings} given={given} />);
}

/** Takes files dropped anywhere, and a table or case pasted where nothing else wants it. Returns how to stop. */
export function listenForData(): () => void {
  const listening = new AbortController();
  const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void) =>
    addEventListener(type, listener, listening);
  const showTarget = (isShown: boolean) => document.documentElement.toggleAttribute("data-dropping", isShown);
  on("dragover", (event) => {
    if (showTarget(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  on("dragleave", (event) => event.relatedTarget ?? showTarget(false));
  on("drop", (event) => {
    showTarget(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    (dropTarget() ?? showImport)([...event.dataTransfer.files]);
  });
  on("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isTaken = event.defaultPrevented || openDialog.peek() || document.activeElement?.matches("input, textarea");
    if (!isTaken && /\t|^\s*\{|QH\d-|\bhandout=/i.test(text)) showImport([pasted(text)]);
  });
  return () => listening.abort();
}
