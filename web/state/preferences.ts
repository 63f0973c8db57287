import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { decimalMarkIn, setNumberLocale } from "../../wasm/case/format.js";
import { view } from "./view.js";

/** A setting of this browser. Where storage is blocked it lasts until the page closes. */
function preference(key: string): Signal<string> {
  const name = `qualopt:${key}`;
  const value = signal("");
  try {
    value.value = localStorage.getItem(name) ?? "";
  } catch {}
  value.subscribe((text) => {
    try {
      if (text) localStorage.setItem(name, text);
      else localStorage.removeItem(name);
    } catch {}
  });
  return value;
}

function matches(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const value = signal(media.matches);
  media.addEventListener("change", () => {
    value.value = media.matches;
  });
  return value;
}

/** "light", "dark", or "" to follow the system. */
export const chosenTheme = preference("theme");
/** Where other people reach this site, for links made on a private copy. */
export const publicAddress = preference("public-address");

/** The id of the lesson that is being written, or "". */
export const lessonInHand = preference("lesson-in-hand");

const chosenMark = preference("decimal-mark");

/** The language whose number format is in use: the browser's, unless the user has picked the other decimal mark. */
export const numberLocale = computed(() => {
  const [own = "en"] = Intl.NumberFormat.supportedLocalesOf(
    navigator.language.match(/^[a-z]{2,3}(?:-[A-Z]{2}\b)?/) ?? [],
  );
  const mark = chosenMark.value;
  const locale = mark === "" || mark === decimalMarkIn(own) ? own : mark === "," ? "de" : "en";
  // Here and not in an effect, so that whatever depends on this finds the formats ready.
  setNumberLocale(locale);
  return locale;
});

export function switchDecimalMark(): void {
  chosenMark.value = decimalMarkIn(numberLocale.peek()) === "," ? "." : ",";
}

const systemIsDark = matches("(prefers-color-scheme: dark)");
/** Too narrow for inputs and results side by side. */
export const isNarrow = matches("(max-width: 899px)");

export const theme = computed(() => {
  if (view.value.mode === "report") return "light";
  return chosenTheme.value || (systemIsDark.value ? "dark" : "light");
});

theme.subscribe((name) => {
  document.documentElement.dataset.theme = name;
});
