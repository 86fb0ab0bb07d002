import { BulletinBoard } from "../layout/bulletin-board.js";
import { Form } from "../layout/form/form.js";
import { dialogCreatorOf } from "./dialog-creator.js";

export const XmCreateBulletinBoardDialog = dialogCreatorOf(BulletinBoard);
export const XmCreateFormDialog = dialogCreatorOf(Form);
