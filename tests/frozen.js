import { readFileSync } from "node:fs";

export const frozenFile = (name) => readFileSync(new URL(`frozen/v1/${name}`, import.meta.url));
export const frozenSamples = Object.entries(JSON.parse(frozenFile("samples.json")));
export const frozenRoutes = JSON.parse(frozenFile("routes.json"));
