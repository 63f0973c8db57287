import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the README's example prints what its comment says", () => {
  const root = new URL("../../", import.meta.url);
  const code = /```js\n(.*?)```/s.exec(readFileSync(new URL("README.md", root), "utf8"))[1];
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  expect(printed.trim()).toBe(/\/\/ (.*)$/m.exec(code)[1]);
});
