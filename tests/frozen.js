import { readFileSync } from "node:fs";

export const frozenFile = (name) => readFileSync(new URL(`frozen/v1/${name}`, import.meta.url));
export const frozenSamples = ["samples.json", "more-samples.json"].flatMap((name) =>
  Object.entries(JSON.parse(frozenFile(name))),
);
export const frozenRoutes = JSON.parse(frozenFile("routes.json"));

/** Between them, these have every input that the first samples lack. */
export const frozenPlants = JSON.parse(frozenFile("plants/samples.json"));
export const frozenClass = JSON.parse(frozenFile("classroom/samples.json"));
export const frozenClasses = [frozenClass, JSON.parse(frozenFile("classroom/more-samples.json"))];
