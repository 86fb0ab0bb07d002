import { ClientMessage, NormalState } from "../xlib/constants.js";
import { XEvent } from "../xlib/event.js";
import * as Mwm from "../xm/shells/constants.js";
import { WM_DELETE_WINDOW, WM_PROTOCOLS } from "../xm/shells/protocols.js";
import type { Client } from "./client.js";
import { isModal, stackingOrder } from "./family.js";
import { PROTOCOLS } from "../xm/shells/members.js";

/** Something that a key, a button or a menu entry does to a window. */
interface WindowFunction {
  /** The MWM_FUNC bits of which the window must have one, or the entry is left out of its menu. */
  readonly needs?: number;
  isPossible?(client: Client, argument: string): boolean;
  run(client: Client, argument: string): void;
}

function isListening({ hints }: Client, property: string, protocol: string): boolean {
  return hints[PROTOCOLS]?.find(property, protocol)?.isActive ?? !hints[PROTOCOLS];
}

function send({ window }: Client, property: string, protocol: string): void {
  const data = { l: [/^\d+$/.test(protocol) ? Number(protocol) : protocol] };
  window.display.enqueue(
    new XEvent(ClientMessage, window, { send_event: true, message_type: property, data }),
  );
}

function framedWindows({ manager }: Client): Client[] {
  return stackingOrder(manager.focus.candidates().filter(({ frame }) => frame));
}

function switching(direction: number): WindowFunction {
  return {
    isPossible: ({ manager }) => manager.focus.candidates().length > 1,
    run: ({ manager }) => manager.focus.step(direction),
  };
}

const restore: WindowFunction = {
  isPossible: (client) => client.isIconic || client.isMaximized,
  run(client) {
    client.restore();
    client.manager.focus.give(client);
  },
};

const FUNCTIONS = {
  "f.normalize": restore,
  "f.restore": restore,
  "f.move": {
    needs: Mwm.MWM_FUNC_MOVE,
    run: (client) => client.manager.drag(client, undefined),
  },
  "f.resize": {
    needs: Mwm.MWM_FUNC_RESIZE,
    isPossible: (client) => !client.isIconic,
    run: (client) => client.manager.drag(client, { x: 0, y: 0 }),
  },
  "f.minimize": {
    needs: Mwm.MWM_FUNC_MINIMIZE,
    isPossible: (client) => client.state === NormalState && !isModal(client),
    run: (client) => client.iconify(),
  },
  "f.maximize": {
    needs: Mwm.MWM_FUNC_MAXIMIZE,
    isPossible: (client) => client.isIconic || !client.isMaximized,
    run(client) {
      client.map();
      client.maximize();
    },
  },
  "f.raise": { run: (client) => client.manager.raise(client) },
  "f.lower": { run: (client) => client.manager.lower(client) },
  "f.kill": {
    needs: Mwm.MWM_FUNC_CLOSE,
    isPossible: (client) => isListening(client, WM_PROTOCOLS, WM_DELETE_WINDOW),
    run: (client) => send(client, WM_PROTOCOLS, WM_DELETE_WINDOW),
  },
  "f.send_msg": {
    isPossible: (client, message) => isListening(client, Mwm._XA_MOTIF_WM_MESSAGES, message),
    run: (client, message) => send(client, Mwm._XA_MOTIF_WM_MESSAGES, message),
  },
  "f.post_wmenu": {
    isPossible: ({ frame }) => frame !== undefined,
    run: (client) => client.manager.postMenu(client),
  },
  "f.next_key": /* @__PURE__ */ switching(1),
  "f.prev_key": /* @__PURE__ */ switching(-1),
  "f.circle_up": {
    isPossible: (client) => framedWindows(client).length > 1,
    run(client) {
      const [lowest] = framedWindows(client);
      if (lowest) client.manager.raise(lowest);
    },
  },
  "f.circle_down": {
    isPossible: (client) => framedWindows(client).length > 1,
    run(client) {
      const highest = framedWindows(client).at(-1);
      if (highest) client.manager.lower(highest);
    },
  },
  "f.refresh_win": { run: ({ topLevel }) => topLevel.damageAll() },
  "f.nop": { isPossible: () => false, run() {} },
} satisfies Record<string, WindowFunction>;

export type FunctionName = keyof typeof FUNCTIONS;

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}

/** Whether the function is one that this window ever has. */
export function applies(name: FunctionName, client: Client): boolean {
  const { needs }: WindowFunction = FUNCTIONS[name];
  return needs === undefined || (client.functions & needs) !== 0;
}

export function canPerform(name: FunctionName, client: Client, argument: string = ""): boolean {
  const found: WindowFunction = FUNCTIONS[name];
  const isOpen = client.isShown && !client.isBlocked;
  return isOpen && applies(name, client) && (found.isPossible?.(client, argument) ?? true);
}

export function perform(name: FunctionName, client: Client, argument: string = ""): void {
  const found: WindowFunction = FUNCTIONS[name];
  if (canPerform(name, client, argument)) found.run(client, argument);
}
