import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");

/** Adds the JSON Schema and the icon, and the notices of libraries that the bundler does not see. */
export const siteFiles = (): Plugin => ({
  name: "site-files",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      this.emitFile({
        type: "asset",
        fileName: "case.schema.json",
        source: read("../../wasm/generated/case.schema.json"),
      });
      this.emitFile({ type: "asset", fileName: "icon.svg", source: read("../icon.svg") });
      const bundled = bundle["bundled-licences.md"];
      if (bundled?.type !== "asset") return this.error("The bundler wrote no licence notices.");
      delete bundle[bundled.fileName];
      // The byte-order mark makes a browser read it as UTF-8, whatever the host says.
      const source = `\uFEFF${bundled.source}\n${read("./core-notices.txt")}`;
      this.emitFile({ type: "asset", fileName: "licences.txt", source });
    },
  },
});
