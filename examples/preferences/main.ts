import * as Xm from "xm-canvas";

const top = Xm.XtAppInitialize("Preferences", {
  display: Xm.XOpenDisplay(document.querySelector("canvas"), { fit: "container" }),
  ...(await Xm.fetchResources(new URL("Preferences.ad", import.meta.url))),
});
const panel = Xm.XtCreateManagedWidget("panel", Xm.Form, top);

/** A titled frame of toggles. */
function addGroup(
  name: string,
  createBox: typeof Xm.XmCreateRadioBox,
  options: string[],
): Xm.ToggleButtonGadget[] {
  const frame = Xm.XtCreateManagedWidget(name, Xm.Frame, panel);
  Xm.XtCreateManagedWidget("title", Xm.LabelGadget, frame);
  const box = createBox(frame, "options");
  Xm.XtManageChild(box);
  return options.map((option) => Xm.XtCreateManagedWidget(option, Xm.ToggleButtonGadget, box));
}

// A widget is created after those that the resource file attaches it to.
const actions = Xm.XtCreateManagedWidget("actions", Xm.Form, panel);
Xm.XtCreateManagedWidget("rule", Xm.SeparatorGadget, panel);
const status = Xm.XtCreateManagedWidget("status", Xm.LabelGadget, panel);
const toggles = [
  ...addGroup("view", Xm.XmCreateRowColumn, ["grid", "rulers", "snap", "tips"]),
  ...addGroup("units", Xm.XmCreateRadioBox, ["pixels", "millimetres", "inches"]),
];
const apply = Xm.XtCreateManagedWidget("apply", Xm.PushButton, actions);
const revert = Xm.XtCreateManagedWidget("revert", Xm.PushButton, actions);
Xm.XtSetValues(panel, { defaultButton: apply, cancelButton: revert, initialFocus: toggles[0] });

let applied = toggles.filter(Xm.XmToggleButtonGetState);

function report(verb: string): void {
  const labelString = `${verb}: ${applied.map((toggle) => String(toggle.labelString)).join(", ")}`;
  Xm.XtSetValues(status, { labelString });
  document.querySelector("output")!.textContent = labelString;
}

Xm.XtAddCallback(apply, Xm.XmNactivateCallback, () => {
  applied = toggles.filter(Xm.XmToggleButtonGetState);
  report("Applied");
});
Xm.XtAddCallback(revert, Xm.XmNactivateCallback, () => {
  for (const toggle of toggles) Xm.XmToggleButtonSetState(toggle, applied.includes(toggle), false);
  report("Back to");
});
Xm.XtRealizeWidget(top);
