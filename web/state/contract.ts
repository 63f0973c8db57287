// What a model gives the page. The shell, the forms and the analyses know models only through this.

import type { ComponentType } from "preact";
import type { Format } from "../../wasm/case/format.js";
import type { ModelDescription } from "../../wasm/engine/description.js";
import type { Case, Details, ModelId, Plan, Result, Solved } from "../../wasm/engine/types.js";
import type { Given } from "../workers/reader.js";

/** A colour by its meaning, so that one kind of cost looks the same in every model. See styles/tokens.css. */
export type Tone =
  | "best"
  | "own"
  | "neutral"
  | "prevention"
  | "appraisal"
  | "internal"
  | "external"
  | "holding"
  | "production"
  | "other"
  | "ink";

/** One way to start a case, named by what the user has in hand. */
export interface Start {
  label: string;
  begins: {
    model: ModelId;
    title?: string;
    inputs: Record<string, unknown>;
    plan?: Record<string, unknown>;
    units?: Case["units"];
  };
}

/** The default export of a model's card.tsx: what the start screen needs before the rest is loaded. */
export interface ModelCard {
  id: ModelId;
  question: string;
  /** Absent for a model that is reached from another's card. */
  front?: {
    /** Its place on the start screen. */
    order: number;
    summary: string;
    /** The contents of an SVG whose viewBox is 0 0 160 90. */
    Thumbnail: ComponentType;
    /** The ways to start blank, where there are several. */
    starts?: { prompt: string; choices: Start[] };
  };
  /** Its files in wasm/examples. One click on the card opens the first. Links rely on the names. */
  examples: { name: string; label: string }[];
}

/** A plan with its price. It may break a limit (`infeasible`), and then `reason` says which. */
export type Priced<M extends ModelId = ModelId> = Omit<Solved<M>, "status"> & {
  status: Solved["status"] | "infeasible";
  reason?: string;
};

export interface CaseProps<M extends ModelId = ModelId> {
  theCase: Case<M>;
  model: ModelDescription;
  format: Format;
}

/** `theCase` is the valid case that these results are for, which may be a keystroke behind the inputs. */
export interface PictureProps<M extends ModelId = ModelId> extends CaseProps<M> {
  /** Absent when no plan fits, and while a student is trying to beat the solver. */
  best?: Solved<M>;
  /** The user's own plan as it is this instant, and its price, which follows a moment later. */
  plan?: Plan<M>;
  own?: Priced<M>;
  /** What is done today, once the user has said. */
  today?: Priced<M>;
}

export interface AnswerProps<M extends ModelId = ModelId> extends PictureProps<M> {
  best: Solved<M>;
}

export interface LessonStep<M extends ModelId = ModelId> {
  title: string;
  /** What this step changes, and why. */
  text: string;
  /** Values by JSON Pointer, on top of those of the steps before. `undefined` removes one. */
  changes: Record<string, unknown>;
  notice: string;
  /** Every claim in `text` and `notice`, as a test runs it. `own` prices the case's plan, if it has one. */
  holds(results: { best: Result<M, Details<M>>; own?: Result<M> }): boolean;
}

export interface Lesson<M extends ModelId = ModelId> {
  question: string;
  /** The name of the example that it starts from. */
  example: string;
  steps: LessonStep<M>[];
}

type Lazy<T> = () => Promise<{ default: T }>;

/** The default export of a model's page.tsx. */
export interface ModelPage<M extends ModelId = ModelId> {
  /** One sentence: what to do, what it costs and what it saves. The shell adds how sure, and the user's own plan. */
  Answer: ComponentType<AnswerProps<M>>;
  /** Under the answer, also when no plan fits: a caveat, or a mend that the core's remedies do not cover. */
  Advice?: ComponentType<PictureProps<M>>;
  /** The one figure that is also projected and embedded, where the user builds a plan (`setPlan`). */
  Picture: ComponentType<PictureProps<M>>;
  /** The charts and tables under the picture. */
  Details: ComponentType<AnswerProps<M>>;
  /** A plan in a few words that can follow "Best plan:", such as "inspect after Frame and Wheel". */
  describePlan(plan: Plan<M>, format: Format): string;
  /** The objective's name and unit, such as "Cost" and "{currency}/{time}". */
  objective(theCase: Case<M>): { label: string; unit: string };
  /** The colour of each part of the breakdown. */
  tones: Record<string, Tone>;
  /** A plan that gives nothing away, for a student to start from. It has every part that the best plan may have. */
  naivePlan(theCase: Case<M>): Plan<M>;
  /** The pointers of two or three telling inputs: the first sliders, and the first "What if?". */
  keyInputs(theCase: Case<M>): string[];
  /** Inputs that are counted or specified, not estimated, which "What matters most" leaves out. Rows are *. */
  exactInputs?: string[];

  /** A case with nothing in it yet but the rows to fill in. By default, one row for each table that is required. */
  blank?: Pick<Case<M>, "units"> & { inputs: Record<string, unknown> };
  /** The column of the rates at which things go wrong, with * as the row. The page ranks what halving each saves. */
  failureRates?: string;
  /** What a change of plan does, such as "add a station after Frame". By default the new plan is described. */
  describeChange?(added: Plan<M>, dropped: Plan<M>): string;
  /** Where the objective is for one unit or lot and not for a period: which, and how many a period has, if known. */
  countedPer?(theCase: Case<M>): { noun: string; inPeriod?: number | undefined } | undefined;
  /** Whether the case only asks what its own plan does. That plan is then the answer. */
  onlyAssesses?(theCase: Case<M>): boolean;
  /** Where nothing is optimised: what the answer rests on, in a few words for its badge. */
  standing?(theCase: Case<M>): string | undefined;
  /** Gives the inputs half of the screen. */
  hasWideInputs?: boolean;

  /** Assumptions, formulas, when not to use it, the source, and where this program differs from it. */
  about: Lazy<ComponentType>;
  lesson: Lazy<Lesson<M>>;
  /** The plan as one printed page for whoever carries it out. The report shows it under the setting `bench`. */
  instruction?: Lazy<ComponentType<AnswerProps<M>>>;
  /** A classroom method, step by step. */
  steps?: Lazy<ComponentType<PictureProps<M>>>;

  // The rest see the case as typed, in which anything may be missing or of the wrong type.
  /** A dialog for a file that holds none of the model's tables, but data of its own, such as measurements. */
  OwnData?: ComponentType<{ given: Given[] }>;
  /** The plant as a drawing that can be edited. It stands in for the picture, and is given the last plan found. */
  sketch?: Lazy<ComponentType<CaseProps<M> & { best?: Solved<M> }>>;
  /** Gives a row that was just added to a table whatever else it needs, such as its place in the network. */
  afterAdding?(theCase: Case<M>, table: string, at: number): Case<M>;
  /** Mends what removing rows has left loose. `before` is the case with them. */
  afterRemoval?(theCase: Case<M>, before: Case<M>): Case<M>;
  /** A form of the model's own above the other inputs, and the pointers of the inputs, tables and columns that it holds. */
  OwnInputs?: { holds(theCase: Case<M>): string[]; View: ComponentType<CaseProps<M>> };
  /** Shown under "Solver settings", for those who look. */
  ExpertTools?: ComponentType<CaseProps<M>>;
  /** Shown under the input at `pointer`, unless that is a table's cell. */
  InputExtra?: ComponentType<CaseProps<M> & { pointer: string }>;
  /** Hides an input, a table, a column (whose pointer has * as the row) or a part of `/today`. One with an error shows anyway. */
  hides?(pointer: string, theCase: Case<M>): boolean;
  /** The allowed values nearest to a number that the core refuses. Its error offers each in one click. */
  nearestAllowed?(pointer: string, value: number): number[];
  /** The values that a variant starts with when the user picks its type. */
  variantValues?(pointer: string, type: string, theCase: Case<M>): Record<string, unknown>;
}
