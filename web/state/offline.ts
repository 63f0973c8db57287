// Keeps the site for use without a connection, and swaps in a new version only when the user says so.
import { savesDone } from "./autosave.js";
import { notify } from "./notices.js";
import { writeAddress } from "./router.js";

/** Fetching the rest of the site waits this long, so that it does not compete with the first answer. */
const HEAD_START_MS = 3000;

function offerUpdate(worker: ServiceWorker): void {
  const run = (): void => worker.postMessage({ type: "SKIP_WAITING" });
  notify({
    lasting: true,
    text: "A new version of Qualopt is ready. Your work is kept.",
    action: { label: "Update", run },
  });
}

async function register(): Promise<void> {
  const workers = navigator.serviceWorker;
  let isControlled = workers.controller !== null;
  // The old version's files are gone once the new one takes over, so every open tab has to follow.
  workers.addEventListener("controllerchange", async () => {
    const isUpdate = isControlled;
    isControlled = true;
    if (!isUpdate) return;
    await savesDone();
    writeAddress();
    location.reload();
  });
  if (!isControlled) await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
  const registration = await workers.register("./sw.js");
  const offerIfWaiting = (): unknown => isControlled && registration.waiting && offerUpdate(registration.waiting);
  const watch = (): void => registration.installing?.addEventListener("statechange", offerIfWaiting);
  registration.addEventListener("updatefound", watch);
  watch();
  offerIfWaiting();
}

export function startOffline(): void {
  // Without a service worker (plain HTTP, a private window, a sandboxed frame) the site simply needs its server.
  if (import.meta.env.MODE === "production" && window === top) register().catch(() => {});
}
