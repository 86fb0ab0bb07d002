export {
  XmATTACH_FORM,
  XmATTACH_NONE,
  XmATTACH_OPPOSITE_FORM,
  XmATTACH_OPPOSITE_WIDGET,
  XmATTACH_POSITION,
  XmATTACH_SELF,
  XmATTACH_WIDGET,
} from "./constraints.js";
export * from "./form.js";
