/** Reads the core's WebAssembly from beside this module: from disk in Node, over HTTP in a browser. */
export async function readBinary(): Promise<ArrayBuffer | Uint8Array> {
  const url = new URL("../generated/core.wasm", import.meta.url);
  // Looked up at run time, so that bundlers for the browser see no import of a Node module.
  if (url.protocol === "file:") return process.getBuiltinModule("node:fs").readFileSync(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not load ${url}: HTTP ${response.status}.`);
  return response.arrayBuffer();
}
