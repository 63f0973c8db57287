// The tasks run before anything is installed or compiled, so they are JavaScript, typed in comments.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A failure whose message says all there is to say, so no stack is printed. */
export class TaskError extends Error {}

/**
 * The first of these programs on the PATH.
 * @param {...string} names
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/**
 * Runs a program in the project's root, with the project's npm tools on the PATH.
 * @param {string} program
 * @param {string[]} args
 * @param {{ quiet?: boolean, env?: Record<string, string> }} [options] `quiet` prints only on failure
 * @returns {Promise<void>}
 */
export function run(program, args, { quiet = false, env = {} } = {}) {
  const PATH = `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`;
  const child = spawn(program, args, {
    cwd: root,
    stdio: quiet ? "pipe" : "inherit",
    env: { ...process.env, PATH, ...env },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on("data", (chunk) => {
      output += chunk;
    });
  }
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new TaskError(`Could not run ${program}: ${error.message}`)));
    child.on("close", (status) => {
      if (status === 0) resolve();
      else reject(new TaskError(`${output}Failed: ${[program, ...args.slice(0, 8)].join(" ")}`));
    });
  });
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {string} [input]
 */
export function succeeds(program, args, input) {
  return spawnSync(program, args, { input, stdio: "pipe" }).status === 0;
}
