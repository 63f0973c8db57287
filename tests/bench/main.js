// Runs each *.bench.js here, or those whose names contain the first argument. Further arguments go to them.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const [word = "", ...args] = process.argv.slice(2);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of readdirSync(import.meta.dirname).sort()) {
  if (name.endsWith(".bench.js") && name.includes(word)) await (await import(`./${name}`)).default(args);
}
