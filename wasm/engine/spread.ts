// Runs a call whose heavy work can be split over several cores. See `Search::spread` in the core.
import type { Operation } from "./core.js";
import type { Invalid } from "./types.js";

interface Job {
  values: (number | null)[];
}

/** Makes one call on whichever worker is free. */
export type CallWorker = (operation: Operation, args: object) => Promise<unknown>;

export async function callSpread<T>(
  call: CallWorker,
  workers: number,
  operation: Operation,
  args: object = {},
): Promise<T | Invalid> {
  const start = performance.now();
  const rounds: { answers: Job[]; seconds: number }[] = [];
  for (;;) {
    const reply = (await call(operation, { ...args, rounds })) as { pending?: Job[] };
    const jobs = reply.pending;
    if (!jobs) return reply as T | Invalid;

    // Several shares a worker even out jobs of unequal length.
    const size = Math.ceil(jobs.length / (3 * workers));
    const shares = Array.from({ length: Math.ceil(jobs.length / size) }, (_, i) =>
      jobs.slice(i * size, (i + 1) * size),
    );
    const replies = await Promise.all(shares.map((share) => call("work", { jobs: share })));
    const answers: Job[] = [];
    for (const done of replies as ({ answers: Job[] } | Invalid)[]) {
      if ("errors" in done) return done;
      answers.push(...done.answers);
    }
    rounds.push({ answers, seconds: (performance.now() - start) / 1000 });
  }
}
