import { signal } from "@preact/signals";

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  problem?: boolean;
  /** Stays too, without being a problem. */
  lasting?: boolean;
  action?: { label: string; run(): void };
}

export const notices = signal<Notice[]>([]);

const lasts = ({ problem, lasting }: Notice): boolean => Boolean(problem || lasting);

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter((other) => lasts(other) && other.text !== notice.text), notice];
  if (!lasts(notice)) setTimeout(() => dismiss(notice), notice.action ? 10_000 : 4000);
}

/** For when code that is fetched on demand does not come. */
export const notifyNotLoaded = (): void =>
  notify({ problem: true, text: "Part of Qualopt could not be loaded. Check the connection and reload." });
