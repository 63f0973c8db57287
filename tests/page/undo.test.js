import { expect, test } from "vitest";
import { notices } from "../../web/state/notices.ts";
import { currentCase, offerUndo, setValue, showCase } from "../../web/state/open-case.ts";

test("a notice undoes the edit that it tells of, and never a later one", () => {
  showCase({ original: { title: "First" } });
  setValue("/title", undefined);
  offerUndo("Removed the title.");
  notices.value[0].action.run();
  expect(currentCase.value).toEqual({ title: "First" });

  setValue("/title", undefined);
  offerUndo("Removed the title.");
  setValue("/notes", "Typed since");
  expect(notices.value).toEqual([]);
});
