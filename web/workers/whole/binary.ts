// The single file has one core with every model. The build puts this folder in the place of ../split.
import url from "../../../wasm/generated/core.wasm?url";

export const binaryUrl = (): string => url;
