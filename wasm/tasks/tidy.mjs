// Runs clang-tidy on many sources at once, since most of its time goes on the standard headers. They are joined,
// not included, because some checks look only at the main file.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { jobs, root, run, TaskError } from "./shell.mjs";
import { cppFiles } from "./sources.mjs";

/** @typedef {{ path: string, text: string }} Source */

/**
 * Each model has a namespace of its own, so like folders of all the models go together. As in the build, search/ goes
 * with its model.
 * @param {string} path
 */
const unitOf = (path) =>
  dirname(path)
    .replace(/^core\/models\/\w+(\/search$)?/, "core/models")
    .replace(/^tests\/core\/(?!common)\w+/, "tests/core/models");

/**
 * Folders may each have a header of the same name, so one beside its source is given its whole path.
 * @param {Source} source
 */
const withWholePaths = ({ path, text }) =>
  text.replace(/(?<=^#include ")[\w.]+(?=")/gm, (header) => {
    const beside = join(root, dirname(path), header);
    return existsSync(beside) ? beside : header;
  });

/** The target and system headers that em++ passes to its own clang. */
function emscriptenFlags() {
  const flags = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
  return flags.filter((flag, i) => flag !== "-mllvm" && flags[i - 1] !== "-mllvm");
}

/**
 * Turns the places in a report on the joined file into places in its sources.
 * @param {string} report
 * @param {string} joined
 * @param {Source[]} sources
 */
function placedInSources(report, joined, sources) {
  const places = sources.flatMap(({ path, text }) => text.split("\n").map((_, index) => `${path}:${index + 1}`));
  return report
    .replaceAll(root, "")
    .replace(new RegExp(`${joined}:(\\d+)`, "g"), (place, line) => places[line - 1] ?? place);
}

/**
 * @param {string} unit
 * @param {Source[]} sources
 * @param {string[]} flags
 * @param {AbortSignal} [background]
 * @returns {Promise<string>} the faults, if there are any
 */
export async function tidyUnit(unit, sources, flags, background) {
  const joined = `build/tidy/${unit.replaceAll("/", "-")}.cpp`;
  mkdirSync(join(root, "build/tidy"), { recursive: true });
  writeFileSync(join(root, joined), sources.map(withWholePaths).join("\n"));
  const includes = ["core", "core/include", "tests/core"].map((folder) => `-I${join(root, folder)}`);
  const args = ["--quiet", joined, "--", "-std=c++20", ...includes, ...flags];
  return run("clang-tidy", args, { quiet: true, background }).then(
    () => "",
    (failure) => placedInSources(failure.message, joined, sources),
  );
}

/**
 * Needs build/native to be configured.
 * @param {string[]} only keeps the sources with a path that contains one of these words
 * @param {AbortSignal} [background]
 */
export async function tidy(only, background) {
  const files = cppFiles().filter((path) => path.endsWith(".cpp"));
  const wanted = files.filter((path) => only.length === 0 || only.some((word) => path.includes(word)));
  if (wanted.length === 0) throw new TaskError(`No C++ source has ${only.join(" or ")} in its path.`);
  const queue = [...new Set(wanted.map(unitOf))];
  /** @type {string[]} */
  const reports = [];
  const worker = async () => {
    for (let unit = queue.shift(); unit && !background?.aborted; unit = queue.shift()) {
      if (!background) console.log(`  ${unit}`);
      const sources = wanted
        .filter((path) => unitOf(path) === unit)
        .map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }));
      const target = unit === "wasm" ? emscriptenFlags() : ["-isystem", "build/native/include"];
      const report = await tidyUnit(unit, sources, ["-isystem", "build/native/core", ...target], background);
      if (report) reports.push(report);
    }
  };
  await Promise.all(Array.from({ length: Number(jobs) }, worker));
  if (reports.length > 0) throw new TaskError(reports.join("\n"));
}
