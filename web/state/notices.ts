import { signal } from "@preact/signals";

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  problem?: boolean;
  action?: { label: string; run(): void };
}

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter((other) => other.problem && other.text !== notice.text), notice];
  if (!notice.problem) setTimeout(() => dismiss(notice), notice.action ? 10_000 : 4000);
}
