import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { jobs } from "./build.mjs";
import { root, run } from "./shell.mjs";

/** @param {string[]} [only] keeps the paths that contain one of these words */
const cppFiles = (only = []) =>
  ["core", "wasm", "tests"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((path) => join(folder, path)),
    )
    .filter((path) => /\.[ch]pp$/.test(path) && (only.length === 0 || only.some((word) => path.includes(word))));

export async function format() {
  await run("clang-format", ["-i", ...cppFiles()]);
  await run("biome", ["check", "--write"]);
}

export async function checkFormat() {
  console.log("Checking with clang-format and Biome");
  await run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
  await run("biome", ["ci", "--error-on-warnings"]);
}

export async function checkTypes() {
  console.log("Checking types");
  await run("tsc", ["-p", "tsconfig.json"]);
}

/**
 * Needs build/native to be configured.
 * @param {string[]} only
 */
export async function tidy(only) {
  console.log("Checking with clang-tidy");
  const queue = cppFiles(only).filter((path) => path.endsWith(".cpp"));
  /** @type {unknown[]} */
  const failures = [];
  const worker = async () => {
    for (let file = queue.pop(); file; file = queue.pop()) {
      const flags = ["-std=c++20", "-Icore", "-Icore/include", "-Itests/core", "-isystem", "build/native/core"];
      const target = file.startsWith("wasm") ? emscriptenFlags() : ["-isystem", "build/native/include"];
      await run("clang-tidy", ["--quiet", file, "--", ...flags, ...target], { quiet: true }).catch((failure) => {
        console.error(failure.message);
        failures.push(failure);
      });
    }
  };
  await Promise.all(Array.from({ length: Number(jobs) }, worker));
  if (failures.length > 0) throw failures[0];
}

/** The target and system headers that em++ passes to its own clang. */
function emscriptenFlags() {
  const flags = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
  return flags.filter((flag, i) => flag !== "-mllvm" && flags[i - 1] !== "-mllvm");
}
