import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/engine/**/*.test.js", "tests/page/**/*.test.js"],
    // The built package is loaded as Node loads it for users, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
