import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// The task `check` tests a package of its own, whose core has one model.
const dist = process.env.QUALOPT_DIST;

export default defineConfig({
  resolve: { alias: dist ? [{ find: /^(\.\.\/)+dist\//, replacement: `${dist}/` }] : [] },
  test: {
    include: ["tests/{engine,page,tasks}/**/*.test.js"],
    setupFiles: ["tests/seed.js"],
    // One engine for all of a worker's files, which is then compiled and warmed up once.
    isolate: false,
    maxWorkers: availableParallelism(),
    // The built package is loaded as Node loads it for users, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
