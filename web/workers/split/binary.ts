// The site has a core for each model, so that a first answer downloads a third of the whole.
const urls = import.meta.glob<string>("../../../wasm/generated/split/*.wasm", {
  query: "?url",
  import: "default",
  eager: true,
});

export const binaryUrl = (model: string): string => urls[`../../../wasm/generated/split/${model}.wasm`] ?? "";
