import * as Xm from "xm-canvas";
import { add } from "../support/app.js";
import { isShowing, openMenus } from "../support/menus.js";

const namesIn = (pane) => Xm.XtGetValues(pane, [Xm.XmNpostFromList]).postFromList.map(Xm.XtName);

test.each(["at creation", "later"])(
  "a popup's postFromList, given %s, replaces its parent",
  (when) => {
    const { user, field, area, bar } = openMenus();
    const args = { postFromList: [area, bar], postFromCount: 1 };
    const popup = Xm.XmCreatePopupMenu(field, "popup", {
      popupEnabled: Xm.XmPOPUP_AUTOMATIC,
      ...(when === "later" ? {} : args),
    });
    if (when === "later") Xm.XtSetValues(popup, args);
    expect(namesIn(popup)).toEqual(["area"]);
    user.moveTo(field);
    user.click(3);
    expect(isShowing(popup)).toBe(false);
    user.moveTo(area);
    user.click(3);
    expect(Xm.XmGetPostedFromWidget(popup)).toBe(area);
    expect(isShowing(popup)).toBe(true);
  },
);

test("a pulldown's postFromList gives it to those cascade buttons and takes it from the rest", () => {
  const { bar, pane, file } = openMenus();
  const other = add(Xm.XmCreateCascadeButton, bar, "other");
  Xm.XtSetValues(pane, { postFromList: [other] });
  expect(other.subMenuId).toBe(pane);
  expect(file.subMenuId).toBe(null);
  expect(pane.postFromCount).toBe(1);
});

test("postFromCount alone shortens the list", () => {
  const { field, area } = openMenus();
  const popup = Xm.XmCreatePopupMenu(field, "popup", { postFromList: [field, area] });
  Xm.XtSetValues(popup, { postFromCount: 1 });
  expect(namesIn(popup)).toEqual(["field"]);
});
