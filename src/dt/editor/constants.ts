export const DtEDITOR_NO_ERRORS = 0;
export const DtEDITOR_INVALID_TYPE = 1;
export const DtEDITOR_INVALID_RANGE = 2;
export const DtEDITOR_NULL_ITEM = 3;
export const DtEDITOR_ILLEGAL_SIZE = 4;
export const DtEDITOR_SPELL_FILTER_FAILED = 5;
export const DtEDITOR_NO_TMP_FILE = 6;
export const DtEDITOR_INVALID_FILENAME = 7;
export const DtEDITOR_NONEXISTENT_FILE = 8;
export const DtEDITOR_UNREADABLE_FILE = 9;
export const DtEDITOR_READ_ONLY_FILE = 10;
export const DtEDITOR_NO_FILE_ACCESS = 11;
export const DtEDITOR_DIRECTORY = 12;
export const DtEDITOR_CHAR_SPECIAL_FILE = 13;
export const DtEDITOR_BLOCK_MODE_FILE = 14;
export const DtEDITOR_UNWRITABLE_FILE = 15;
export const DtEDITOR_WRITABLE_FILE = 16;
export const DtEDITOR_SAVE_FAILED = 17;
export const DtEDITOR_INSUFFICIENT_MEMORY = 18;
export const DtEDITOR_NULLS_REMOVED = 19;

/** One of the constants from DtEDITOR_NO_ERRORS to DtEDITOR_NULLS_REMOVED. */
export type DtEditorErrorCode = number;

export const DtEDITOR_TEXT = 0;
export const DtEDITOR_WCHAR = 1;
export const DtEDITOR_DATA = 2;

export const DtEDITOR_FORMAT_ALL = 0;
export const DtEDITOR_FORMAT_PARAGRAPH = 1;

export const DtEDITOR_ALIGN_CENTER = 0;
export const DtEDITOR_ALIGN_JUSTIFY = 1;
export const DtEDITOR_ALIGN_LEFT = 2;
export const DtEDITOR_ALIGN_RIGHT = 3;

export const DtEDITOR_ALL_OCCURRENCES = 0;
export const DtEDITOR_CURRENT_SELECTION = 1;
export const DtEDITOR_NEXT_OCCURRENCE = 2;

export const DtEDITOR_TEXT_SELECT = 0;
export const DtEDITOR_TEXT_DESELECT = 1;
export const DtEDITOR_HELP_EDIT_WINDOW = 2;
export const DtEDITOR_HELP_STATUS_LINE = 3;
export const DtEDITOR_HELP_STATUS_CURRENT_LINE = 4;
export const DtEDITOR_HELP_STATUS_TOTAL_LINES = 5;
export const DtEDITOR_HELP_STATUS_MESSAGE = 6;
export const DtEDITOR_HELP_STATUS_OVERSTRIKE = 7;
export const DtEDITOR_HELP_FORMAT_DIALOG = 8;
export const DtEDITOR_HELP_FORMAT_LEFT_MARGIN = 9;
export const DtEDITOR_HELP_FORMAT_RIGHT_MARGIN = 10;
export const DtEDITOR_HELP_FORMAT_ALIGNMENT = 11;
export const DtEDITOR_HELP_CHANGE_DIALOG = 12;
export const DtEDITOR_HELP_CHANGE_FIND = 13;
export const DtEDITOR_HELP_CHANGE_CHANGE = 14;
export const DtEDITOR_HELP_SPELL_DIALOG = 15;
export const DtEDITOR_HELP_SPELL_MISSPELLED_WORDS = 16;
export const DtEDITOR_HELP_SPELL_CHANGE = 17;

/** The programmer's guide spells DtCMaxLength so. */
export const DtCMxLength = "MaxLength";
