import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { withValue } from "../../../wasm/case/edit.js";
import type { Link } from "../../../wasm/case/link.js";
import { Dialog } from "../../kit/ui/dialog.js";
import { Tabs } from "../../kit/ui/tabs.js";
import { currentLink } from "../../state/router.js";
import { view } from "../../state/view.js";
import { saveCaseFile } from "./case-file.js";
import { LinkPanel } from "./link-panel.js";

const KINDS = [
  { value: "case", label: "This view", help: "The whole case, your plan and the analysis that you have open." },
  { value: "present", label: "Presentation", help: "Opens in large type, with the picture and your sliders." },
  { value: "challenge", label: "Beat the solver", help: "Hides the best plan until the student has built one." },
  { value: "embed", label: "Embed", help: "HTML for a course page: the answer, the picture and your sliders." },
] as const;

type Kind = (typeof KINDS)[number]["value"];

function linkOf(kind: Kind): Link {
  if (kind === "case") return currentLink();
  const link = currentLink({ lesson: undefined });
  const { sliders, settings, mode } = view.peek();
  if (kind === "present") return { ...link, view: { mode: kind, sliders, settings } };
  const isChallenge = kind === "challenge" || mode === "challenge";
  const embed = kind === "embed" || undefined;
  if (!isChallenge) return { ...link, view: { embed, sliders, settings } };
  return { ...link, case: withValue(link.case, "/plan", undefined), view: { mode: "challenge", embed } };
}

export default function ShareDialog(): JSX.Element {
  const { mode, lesson } = view.value;
  const [kind, setKind] = useState<Kind>(mode === "present" && !lesson ? mode : "case");
  const link = useMemo(() => linkOf(kind), [kind]);
  return (
    <Dialog title="Share" wide>
      <Tabs pills label="What to share" options={[...KINDS]} value={kind} onChange={setKind} />
      <p>{lesson && kind === "case" ? "The lesson, at this step." : KINDS.find(({ value }) => value === kind)?.help}</p>
      <LinkPanel link={link} noun="case" saveFile={saveCaseFile} />
    </Dialog>
  );
}
