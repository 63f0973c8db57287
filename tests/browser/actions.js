import { expect } from "./support.js";

/** Does what a user does, and counts it. An action is one click, one drag or one field. */
export function user(page) {
  let count = 0;
  const counted =
    (act) =>
    async (...args) => {
      count++;
      await act(...args);
    };
  return {
    click: counted((target) => target.click()),
    choose: counted((target, label) => target.selectOption(label)),
    /** With the mouse alone: Playwright's own drag scrolls to a target that is out of sight, as no hand can. */
    drag: counted(async (from, to) => {
      await from.hover();
      await page.mouse.down();
      await expect(async () => {
        const { x, y, width, height } = await to.boundingBox();
        await page.mouse.move(x + width / 2, Math.min(Math.max(y + height / 2, 1), page.viewportSize().height - 1));
        await expect(to).toBeInViewport({ ratio: 1, timeout: 300 });
        const now = await to.boundingBox();
        await page.mouse.move(now.x + width / 2, now.y + height / 2);
        await expect(to).toHaveClass(/target/, { timeout: 300 });
      }).toPass({ intervals: [50] });
      await page.mouse.up();
    }),
    /** Into `target`, or with none into the box that has the focus. Tab then goes on to the next. */
    type: counted(async (text, target) => {
      await target?.click();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }),
    other: counted((act) => act()),
    /** Checks the actions since the last check. */
    tookAtMost(most) {
      expect(count).toBeLessThanOrEqual(most);
      count = 0;
    },
  };
}
