import type { JSX } from "preact";
import { changeSetting, type PictureProps, setting, useStudy } from "../../kit/model.js";
import { Tabs } from "../../kit/ui/tabs.js";
import { TaskStatus } from "../../kit/ui/task-status.js";
import type { Id } from "./plans.js";
import { Linearisation, Polynomial } from "./polynomial-steps.js";
import { SearchSteps } from "./search-steps.js";
import "./steps.css";

const STAGES = [
  { value: "polynomial", label: "1. The polynomial", View: Polynomial },
  { value: "linear", label: "2. Made linear", View: Linearisation },
  { value: "search", label: "3. The search", View: SearchSteps },
] as const;

/** The paper's way to the answer: multiply out, give each product a variable, then branch and bound. */
export default function Steps(props: PictureProps<Id>): JSX.Element {
  const task = useStudy(props.theCase, "trace", {});
  const { value, View } = STAGES.find((stage) => stage.value === setting<string>("stage", "")) ?? STAGES[0];
  return (
    <div class="stack">
      <Tabs pills label="Stage" options={[...STAGES]} value={value} onChange={(next) => changeSetting("stage", next)} />
      <TaskStatus task={task} label="Tracing" />
      {task.value && (
        <div class={task.stale ? "stack stale" : "stack"}>
          <View {...props} trace={task.value} />
        </div>
      )}
    </div>
  );
}
