import { chmodSync, copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile, configureWebAssembly } from "./cmake.mjs";
import { jsonSchemaOf, typeScriptOf } from "./generate.mjs";
import { root, run } from "./shell.mjs";

export const clean = () => rmSync(join(root, "dist"), { recursive: true, force: true });

/**
 * Compiles the core, and writes what is derived from it to wasm/generated.
 * @param {"core" | "all_cores"} target the package's core, or the site's too
 */
export async function buildCore(target) {
  console.log("Building the core for WebAssembly");
  await configureWebAssembly();
  await compile("build/wasm", target);

  const generated = join(root, "wasm", "generated");
  mkdirSync(generated, { recursive: true });
  for (const name of ["core.js", "core.wasm"]) copyFileSync(join(root, "build/wasm/wasm", name), join(generated, name));
  if (target === "all_cores") {
    cpSync(join(root, "build/wasm/wasm/split"), join(generated, "split"), { recursive: true });
  }
  const { default: createModule } = await import(pathToFileURL(join(generated, "core.js")).href);
  const core = await createModule({ wasmBinary: readFileSync(join(generated, "core.wasm")) });
  const description = JSON.parse(core.call("describe", "", "", undefined));
  writeFileSync(join(generated, "description.json"), JSON.stringify(description));
  writeFileSync(join(generated, "models.ts"), typeScriptOf(description));
  writeFileSync(join(generated, "case.schema.json"), JSON.stringify(jsonSchemaOf(description), null, 1));
  writeFileSync(
    join(generated, "core.d.ts"),
    'declare const createModule: import("../engine/core.js").CreateModule;\nexport default createModule;\n',
  );
}

/** Compiles the engine, the case files and the command line to dist. */
export async function buildPackage() {
  console.log("Building the package");
  // The sources name the types of models that a core of only some lacks.
  await run("tsc", ["-p", "wasm/tsconfig.json", ...(process.env.QUALOPT_MODELS ? ["--noCheck"] : [])]);
  for (const name of ["core.js", "core.wasm"]) {
    copyFileSync(join(root, "wasm/generated", name), join(root, "dist/generated", name));
  }
  copyFileSync(join(root, "wasm/generated/case.schema.json"), join(root, "dist/case.schema.json"));
  chmodSync(join(root, "dist/cli/main.js"), 0o755);
  cpSync(join(root, "wasm/examples"), join(root, "dist/examples"), { recursive: true });
}

export async function buildSite() {
  console.log("Building the site");
  await run("vite", ["build", "web", "--logLevel", "warn"]);
  await run("vite", ["build", "web", "--logLevel", "warn", "--mode", "single"]);
}
