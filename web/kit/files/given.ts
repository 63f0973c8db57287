// Files and pasted text on their way in.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Given } from "../../workers/reader.js";

export type { Given };

export const pasted = (text: string, table?: string): Given => ({ name: "Pasted text", content: text, table });

export function chooseFiles(onChosen: (files: File[]) => void, multiple = true): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  input.accept = ".xlsx,.xlsm,.csv,.tsv,.txt,.dat,.json";
  input.onchange = () => input.files?.length && onChosen([...input.files]);
  input.click();
}

type Take = (files: File[]) => void;
const dropTargets = new Set<{ current: Take }>();

/** What takes dropped files in the importer's place: the latest view on screen that has a use for them. */
export const dropTarget = (): Take | undefined => [...dropTargets].at(-1)?.current;

export function useDropTarget(take: Take): void {
  const target = useRef(take);
  target.current = take;
  useLayoutEffect(() => {
    dropTargets.add(target);
    return () => void dropTargets.delete(target);
  }, []);
}
