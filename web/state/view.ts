// How the open case is shown. It travels in links, so its names are fixed once released.
import { signal } from "@preact/signals";
import { isRecord, type Row } from "../../wasm/case/edit.js";
import type { Case } from "../../wasm/engine/types.js";

const MODES = ["present", "challenge", "report", "exercise", "marks"] as const;
const TABS = ["inputs", "what-if", "steps", "about"] as const;
const ANALYSES = ["sweep", "tornado", "uncertainty", "compare", "simulation"] as const;

export type Tab = (typeof TABS)[number];
export type Analysis = (typeof ANALYSES)[number];

/** An input and the values to run it over. For a column (row *), they are factors. */
export interface Span {
  parameter: string;
  from: number;
  to: number;
}

/** An input that may be off by the share `spread` either way. */
export interface Doubt {
  parameter: string;
  spread: number;
}

export interface View {
  mode?: (typeof MODES)[number];
  embed?: boolean;
  /** Absent for the answer. */
  tab?: Tab;
  analysis?: Analysis;
  /** The step, from 1, of the handout's lesson or else of the model's own. */
  lesson?: number;
  sweep?: Span;
  doubts?: Doubt[];
  sliders?: Span[];
  pinned?: Case;
  /** Small choices made in one model's or one analysis's own views. */
  settings?: Record<string, string | number | boolean>;
}

export const view = signal<View>({});

/** The case on screen is an exercise's, which is not the visitor's to change, keep or export. */
export const isSetWork = ({ mode }: View): boolean => mode === "exercise" || mode === "marks";

export function changeView(change: Partial<View>): void {
  view.value = { ...view.peek(), ...change };
}

/** A choice that is kept in the link. A value of another type than `fallback` is ignored. */
export function setting<T extends string | number | boolean>(key: string, fallback: T): T {
  const value = view.value.settings?.[key];
  return typeof value === typeof fallback ? (value as T) : fallback;
}

export function changeSetting(key: string, value: string | number | boolean): void {
  changeView({ settings: { ...view.peek().settings, [key]: value } });
}

const isSpan = (value: unknown): value is Span =>
  isRecord(value) && typeof value.parameter === "string" && Number.isFinite(value.from) && Number.isFinite(value.to);
const isDoubt = (value: unknown): value is Doubt =>
  isRecord(value) && typeof value.parameter === "string" && Number.isFinite(value.spread);

/** Keeps whatever is well formed of a view from a link or from storage. */
export function readView(given: Row): View {
  const listOf = <T>(value: unknown, isItem: (item: unknown) => item is T): T[] | undefined =>
    Array.isArray(value) ? value.filter(isItem).slice(0, 50) : undefined;
  const lesson = Number(given.lesson);
  return {
    mode: MODES.find((mode) => mode === given.mode),
    embed: given.embed === "1" || given.embed === true || undefined,
    tab: TABS.find((tab) => tab === given.tab),
    analysis: ANALYSES.find((analysis) => analysis === given.analysis),
    lesson: Number.isInteger(lesson) && lesson >= 1 ? lesson : undefined,
    sweep: isSpan(given.sweep) ? given.sweep : undefined,
    doubts: listOf(given.doubts, isDoubt),
    sliders: listOf(given.sliders, isSpan),
    pinned: isRecord(given.pinned) ? (given.pinned as unknown as Case) : undefined,
    settings: isRecord(given.settings) ? (given.settings as View["settings"]) : undefined,
  };
}
