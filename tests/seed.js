// Runs before every file, so that no property test passes or fails by chance. QUALOPT_SEED searches elsewhere.
import fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.QUALOPT_SEED ?? 1) });
