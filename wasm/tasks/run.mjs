// `npm start`, `npm test` and the rest: each task installs what it lacks, then does its work.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildCore, buildNative, buildPackage, buildSite, jobs, models } from "./build.mjs";
import { fuzz } from "./fuzz.mjs";
import { checkFormat, checkTypes, format, tidy } from "./lint.mjs";
import { root, run, TaskError } from "./shell.mjs";
import { installPackages, installTools } from "./toolchain.mjs";

async function buildEngine() {
  await installTools(["build"]);
  await buildCore();
  await buildPackage();
}

async function build() {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await buildEngine();
  await buildSite();
}

async function testCore() {
  await installTools(["build", "native"]);
  await buildNative();
  await run("ctest", ["--test-dir", "build/native", "--output-on-failure", "-j", jobs]);
}

async function testCoreInWebAssembly() {
  await installTools(["build", "native"]);
  console.log("Building the core's tests for WebAssembly");
  await run("emcmake", ["cmake", "-S", ".", "-B", "build/wasm", "-DQUALOPT_TESTS=ON", models()], { quiet: true });
  await run("cmake", ["--build", "build/wasm", "--target", "test_webassembly", "-j", jobs], { quiet: true });
  await run(process.execPath, ["build/wasm/tests/core/test_webassembly.js"]);
}

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const tasks = {
  build,
  engine: buildEngine,
  site: buildSite,
  core: testCore,
  "core-wasm": testCoreInWebAssembly,
  format,
  types: checkTypes,
  tidy,
  async start(args) {
    await build();
    await run(process.execPath, ["dist/cli/main.js", "serve", ...args]);
  },
  async test() {
    await installTools(["build", "native", "lint", "browsers"]);
    await checkFormat();
    await build();
    await checkTypes();
    await testCore();
    await testCoreInWebAssembly();
    await run("vitest", ["run", "--config", "tests/vitest.config.js"]);
    await run("playwright", ["test", "--config", "tests/browser/playwright.config.js"]);
    await tidy([]);
  },
  async fuzz(args) {
    await installTools(["build", "fuzz"]);
    await fuzz(args);
  },
  /** npm runs this to pack the package or install it from git, and some versions do so even when told not to. */
  async prepare() {
    if (process.env.npm_config_ignore_scripts !== "true") await build();
  },
  async bench(args) {
    await installTools(["bench"]);
    await buildEngine();
    await run(process.execPath, ["tests/bench/main.js", ...args]);
  },
};

const [name = "", ...args] = process.argv.slice(2);
try {
  const task = tasks[name];
  if (!task) throw new TaskError(`Name a task: ${Object.keys(tasks).join(", ")}.`);
  await installPackages();
  await task(args);
} catch (error) {
  if (!(error instanceof TaskError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
