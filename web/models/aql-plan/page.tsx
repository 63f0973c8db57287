import type { JSX } from "preact";
import type { AnswerProps, ModelPage } from "../../kit/model.js";
import { aqlsAround } from "../../kit/sampling/aqls.js";
import { SamplingDetails } from "../../kit/sampling/details.js";
import { samplingPage } from "../../kit/sampling/page.js";
import { protection, stepsOf } from "../../kit/sampling/words.js";
import { MasterTable } from "./master-table.js";
import { SwitchingRules } from "./switching-rules.js";

type Props = AnswerProps<"aql-plan">;

const Answer = ({ best: { plan, details } }: Props): JSX.Element => (
  <>
    <strong>{stepsOf(plan, details.countsDefects).join(" ")}</strong> {protection(details)}
  </>
);

const Details = (props: Props): JSX.Element => (
  <SamplingDetails {...props}>
    <MasterTable {...props} />
    <SwitchingRules />
  </SamplingDetails>
);

const page: ModelPage<"aql-plan"> = {
  ...samplingPage<"aql-plan">(),
  Answer,
  Details,
  standing: () => "From MIL-STD-105E",
  keyInputs: () => ["/inputs/lotSize"],
  exactInputs: ["/inputs/aql", "/inputs/stages"],
  nearestAllowed: (pointer, value) => (pointer === "/inputs/aql" ? aqlsAround(value) : []),
  about: () => import("./about.js"),
  lesson: () => import("./lesson.js"),
};

export default page;
