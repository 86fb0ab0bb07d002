import * as Xm from "xm-canvas";
import { Selections } from "../../src/xlib/selections.js";
import { showOne } from "../support/app.js";

/** A text field, and an owner of the primary selection that answers only when told to. */
function fieldWithSlowOwner() {
  const shown = showOne(Xm.XmCreateTextField, { value: "" });
  const replies = [];
  shown.display.extension(Selections).own("PRIMARY", {
    offer: () => ({ targets: ["STRING"], convert: (_target, reply) => replies.push(reply) }),
    selectionLost() {},
  });
  const answer = (value) => {
    while (replies.length > 0) replies.shift()({ type: "STRING", value });
  };
  shown.user.moveTo(shown.widget);
  shown.user.click(2);
  return { ...shown, answer };
}

test("the middle button pastes when the owner has answered", () => {
  const { widget, answer } = fieldWithSlowOwner();
  expect(Xm.XmTextFieldGetString(widget)).toBe("");
  answer("late");
  expect(Xm.XmTextFieldGetString(widget)).toBe("late");
});

test("an answer that comes after the field is destroyed is dropped", () => {
  const { widget, answer, warnings } = fieldWithSlowOwner();
  const changed = jest.fn();
  Xm.XtAddCallback(widget, Xm.XmNvalueChangedCallback, changed);
  Xm.XtDestroyWidget(widget);
  answer("late");
  expect(changed).not.toHaveBeenCalled();
  expect(warnings).toEqual([]);
});
