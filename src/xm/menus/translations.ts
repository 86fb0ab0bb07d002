export const ENTRY_TRAVERSAL = `
    :<Key>osfCancel: MenuEscape()
    :<Key>osfLeft:   MenuTraverseLeft()
    :<Key>osfRight:  MenuTraverseRight()
    :<Key>osfUp:     MenuTraverseUp()
    :<Key>osfDown:   MenuTraverseDown()`;

/** For the buttons in a menu. */
export const ENTRY_TRANSLATIONS = `
    <Enter>:                      PrimitiveEnter()
    <Leave>:                      PrimitiveLeave()
    Ctrl<BtnDown>:                MenuButtonTakeFocus()
    ~Ctrl<BtnDown>:               BtnDown()
    ~Ctrl<BtnUp>:                 BtnUp()
    :<Key>osfHelp:                MenuHelp()
    :<Key>osfSelect:              KeySelect()
    :<Key>osfActivate:            KeySelect()
    ~Shift ~Meta ~Alt<Key>Return: KeySelect()
    ~Shift ~Meta ~Alt<Key>space:  KeySelect()`;

export const MENU_TRAVERSAL = `
    :<Key>osfCancel: MenuGadgetEscape()
    :<Key>osfLeft:   MenuGadgetTraverseLeft()
    :<Key>osfRight:  MenuGadgetTraverseRight()
    :<Key>osfUp:     MenuGadgetTraverseUp()
    :<Key>osfDown:   MenuGadgetTraverseDown()`;

/** For a menu bar or a pane, which acts for its gadgets. */
export const MENU_TRANSLATIONS = `
    <Enter>:                      MenuEnter()
    <Leave>:                      ManagerLeave()
    Ctrl<BtnDown>:                MenuGadgetTraverseCurrent()
    ~Ctrl<BtnDown>:               MenuBtnDown()
    ~Ctrl<BtnUp>:                 MenuBtnUp()
    :<Key>osfHelp:                MenuHelp()
    :<Key>osfSelect:              MenuBarGadgetSelect()
    :<Key>osfActivate:            MenuBarGadgetSelect()
    ~Shift ~Meta ~Alt<Key>Return: MenuBarGadgetSelect()
    ~Shift ~Meta ~Alt<Key>space:  MenuBarGadgetSelect()`;

export const OPTION_TRANSLATIONS = `
    Ctrl<Btn1Down>:               ManagerGadgetTraverseCurrent()
    ~Ctrl<BtnDown>:               MenuBtnDown()
    ~Ctrl<BtnUp>:                 MenuBtnUp()
    :<Key>osfSelect:              ManagerGadgetSelect()
    ~Shift ~Meta ~Alt<Key>space:  ManagerGadgetSelect()
    :<Key>osfActivate:            ManagerParentActivate()
    :<Key>osfCancel:              ManagerParentCancel()
    :<Key>osfHelp:                ManagerGadgetHelp()
    ~Shift ~Meta ~Alt<Key>Return: ManagerParentActivate()`;
