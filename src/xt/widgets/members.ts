// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// Widget
export const ARG_NAMES = Symbol("argNames");
export const IS_DESTROYED = Symbol("isDestroyed");
export const RECORD = Symbol("record");
export const RESOURCE_CLASS = Symbol("resourceClass");
export const DEPENDENTS = Symbol("dependents");
export const SHARE_ARGS = Symbol("shareArgs");

// RectObj
export const SENSITIVITY_CHANGED = Symbol("sensitivityChanged");
export const SHOW_GEOMETRY = Symbol("showGeometry");
export const SHOW_MANAGED = Symbol("showManaged");

// Core
export const POPUPS = Symbol("popups");
export const HANDLERS = Symbol("handlers");
export const SEQUENCE = Symbol("sequence");
export const FOCUS_REDIRECTION = Symbol("focusRedirection");
export const GRABS = Symbol("grabs");
export const SET_TRANSLATIONS = Symbol("setTranslations");
export const WITH_WINDOW = Symbol("withWindow");
export const IGNORED_EVENT_TYPES = Symbol("ignoredEventTypes");
export const SELECT_EVENTS = Symbol("selectEvents");
export const EVENT_MASK = Symbol("eventMask");
export const NOTICE = Symbol("notice");
export const STANDARD_TRANSLATIONS = Symbol("standardTranslations");
export const HANDLES_BUTTONS = Symbol("handlesButtons");
export const PARENT_WINDOW = Symbol("parentWindow");

// Shell
export const GRAB_KIND = Symbol("grabKind");
export const APPLICATION_CLASS = Symbol("applicationClass");
export const STANDS_FOR_APPLICATION = Symbol("standsForApplication");
export const SIZE_OF_GEOMETRY = Symbol("sizeOfGeometry");

// WMShell
export const ALLOWED_SIZE = Symbol("allowedSize");
export const DEFAULT_TITLE = Symbol("defaultTitle");
