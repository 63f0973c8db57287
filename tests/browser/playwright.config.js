import { defineConfig } from "@playwright/test";
import { findChromium } from "../../wasm/tasks/toolchain.mjs";

export default defineConfig({
  testDir: ".",
  outputDir: "../../test-results",
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  // Only guards against a hang: speed is the benchmark's business.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 45_000,
    serviceWorkers: "block",
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] },
  },
});
