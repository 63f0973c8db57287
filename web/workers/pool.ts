// A pool of workers, each with its own core. A call is cancelled by ending its worker; another starts on demand.
import { type Remote, wrap } from "comlink";
import type { Operation } from "../../wasm/engine/core.js";
import { binaryUrl } from "./split/binary.js";
import type { WorkerApi } from "./worker.js";
import CoreWorker from "./worker.js?worker";

export const poolSize = Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), 8);

/** Most calls end sooner than a new worker could start, so a cancelled one gets this long to finish. */
const GRACE_MS = 120;

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (report: never) => void;
  /** The answer on screen goes ahead of analyses, and may take a worker beyond the pool's size. */
  urgent?: boolean;
}

/** The core could not be started at all. */
export class StartError extends Error {}

interface Member {
  model: string;
  worker: Worker;
  api: Remote<WorkerApi>;
  ready: Promise<void>;
  /** Rejects if the worker's script fails, when no reply would ever come. */
  failure: Promise<never>;
}

const binaries = new Map<string, Promise<ArrayBuffer>>();
const idle: Member[] = [];
const waiting: { urgent: boolean; go: () => void }[] = [];
let busy = 0;

async function fetchBinary(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The solver's file could not be loaded (HTTP ${response.status}).`);
  return response.arrayBuffer();
}

function hire(model: string): Member {
  const worker = new CoreWorker();
  const api = wrap<WorkerApi>(worker);
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = (event) => reject(new Error(event.message || "The solver's script could not be loaded."));
  });
  const url = binaryUrl(model);
  const binary = binaries.get(url) ?? fetchBinary(url);
  binaries.set(url, binary);
  const ready = Promise.race([binary.then((bytes) => api.start(model, bytes)), failure]).catch((error: Error) => {
    binaries.delete(url);
    throw new StartError(error.message);
  });
  return { model, worker, api, ready, failure };
}

/** A worker holds one model's core, so those of a model that the user has left are let go. */
function memberFor(model: string): Member {
  for (let member = idle.pop(); member; member = idle.pop()) {
    if (member.model === model) return member;
    member.worker.terminate();
  }
  return hire(model);
}

function admit(): void {
  for (let next = waiting[0]; next && busy < poolSize + (next.urgent ? 1 : 0); next = waiting[0]) {
    waiting.shift();
    busy++;
    next.go();
  }
}

function turn(urgent: boolean): Promise<void> {
  return new Promise((go) => {
    const place = urgent ? waiting.findIndex((other) => !other.urgent) : -1;
    waiting.splice(place < 0 ? waiting.length : place, 0, { urgent, go });
    admit();
  });
}

async function callOn(member: Member, call: Parameters<WorkerApi["call"]>, options: CallOptions): Promise<unknown> {
  const { signal, onProgress } = options;
  const done = new AbortController();
  const overdue = new Promise<never>((_, reject) => {
    const giveUp = (): unknown => setTimeout(() => reject(signal?.reason), GRACE_MS);
    signal?.addEventListener("abort", giveUp, { signal: done.signal });
  });
  overdue.catch(() => {});
  member.worker.onmessage = ({ data }) => {
    if (data.progress && !signal?.aborted) onProgress?.(data.progress as never);
  };
  try {
    await member.ready;
    const reply = signal?.aborted ? undefined : member.api.call(...call);
    const answer = await Promise.race([reply, overdue, member.failure]);
    idle.push(member);
    return answer;
  } catch (error) {
    // Cancelled, crashed or out of memory: in each case the worker is of no further use.
    member.worker.terminate();
    throw error;
  } finally {
    done.abort();
  }
}

/** Rejects with the signal's reason once it is aborted, and with the worker's error if that crashes. */
export async function callPool(
  operation: Operation,
  theCase: { model: string },
  args: unknown,
  options: CallOptions = {},
): Promise<unknown> {
  await turn(options.urgent ?? false);
  try {
    options.signal?.throwIfAborted();
    const call: Parameters<WorkerApi["call"]> = [operation, theCase, args, options.onProgress !== undefined];
    const answer = await callOn(memberFor(theCase.model), call, options);
    options.signal?.throwIfAborted();
    return answer;
  } finally {
    busy--;
    admit();
  }
}
