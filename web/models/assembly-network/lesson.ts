import type { Lesson } from "../page.js";

const lesson: Lesson<"assembly-network"> = { question: "", example: "bicycle", steps: [] };

export default lesson;
