import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  oxc: { jsx: { importSource: "preact" } },
  build: { outDir: "../dist/site", emptyOutDir: true, reportCompressedSize: false },
});
