/** Bounds on untrusted input. docs/compatibility.md lists them. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;
export const MAX_IMAGE_SIDE = 16384;
export const MAX_IMAGE_PIXELS = 16 * 1024 * 1024;
export const MAX_INCLUDE_DEPTH = 32;
export const MAX_INCLUDES = 4096;
export const MAX_MACRO_DEPTH = 64;
export const MAX_MACRO_CHARACTERS = 8 * 1024 * 1024;
export const MAX_SPECIFIER_COMPONENTS = 100;
export const MAX_REPEAT_COUNT = 100;
