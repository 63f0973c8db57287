import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatMoment } from "../../wasm/case/format.js";
import { copyOf, titleOf } from "../../wasm/case/title.js";
import type { Case } from "../../wasm/engine/types.js";
import { closeDialog, Dialog, showDialog } from "../kit/ui/dialog.js";
import { IconButton } from "../kit/ui/icon.js";
import { savedId, savesDone } from "../state/autosave.js";
import { go } from "../state/router.js";
import { listSaved, loadSaved, newId, removeSaved, type SavedCase, save } from "../state/store.js";
import { cards } from "./models.js";

/** The saved cases, newest first; undefined while they load, and null if storage is blocked. */
export function useSavedCases(): [[string, SavedCase][] | null | undefined, () => void] {
  const [cases, setCases] = useState<[string, SavedCase][] | null>();
  const reload = (): void =>
    void savesDone()
      .then(listSaved)
      .then(setCases, () => setCases(null));
  useEffect(reload, []);
  return [cases, reload];
}

export function SavedList({ cases, onChange }: { cases: [string, SavedCase][]; onChange(): void }): JSX.Element {
  const [removed, setRemoved] = useState<[string, SavedCase]>();

  async function remove(entry: [string, SavedCase]): Promise<void> {
    await removeSaved(entry[0]);
    setRemoved(entry);
    onChange();
  }

  async function put(id: string, theCase: Case): Promise<void> {
    await loadSaved(id);
    await save(id, theCase);
    setRemoved(undefined);
    onChange();
  }

  function open(id: string): void {
    closeDialog();
    go({ saved: id });
  }

  return (
    <ul class="saved-list">
      {removed && (
        <li>
          <span class="muted">Deleted “{titleOf(removed[1].case)}”.</span>
          <button type="button" onClick={() => put(removed[0], removed[1].case)}>
            Undo
          </button>
        </li>
      )}
      {cases.map(([id, saved]) => (
        <li key={id}>
          <button type="button" class="saved-case" onClick={() => open(id)}>
            {titleOf(saved.case)}
            <small>
              {cards.find((card) => card.id === saved.case.model)?.question} · {formatMoment(saved.savedAt)}
              {id === savedId.value && " · open now"}
            </small>
          </button>
          <IconButton
            icon="plus"
            label={`Duplicate ${titleOf(saved.case)}`}
            onClick={() => put(newId(), copyOf(saved.case))}
          />
          <IconButton icon="trash" label={`Delete ${titleOf(saved.case)}`} onClick={() => remove([id, saved])} />
        </li>
      ))}
    </ul>
  );
}

function SavedCasesDialog(): JSX.Element {
  const [cases, reload] = useSavedCases();
  return (
    <Dialog title="My cases">
      {cases === null ? (
        <p class="callout problem">
          This browser does not let Qualopt store anything. Keep cases with Export or Share.
        </p>
      ) : (
        <p class="muted">A case is saved in this browser from your first change to it. Its title is its name here.</p>
      )}
      {cases && <SavedList cases={cases} onChange={reload} />}
    </Dialog>
  );
}

export const showSavedCases = (): void => showDialog(<SavedCasesDialog />);
