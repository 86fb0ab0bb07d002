/** Names an optional part of a display. Code that can do without the part imports only its slot, and so does not bundle it. */
export class ServiceSlot<Service> {
  /** Only for the compiler, which would otherwise take any slot for any other. */
  declare private readonly service: Service;

  constructor(readonly name: string) {}
}

/** The optional parts that have been plugged into one display. */
export class Services {
  private readonly filled = new Map<ServiceSlot<unknown>, unknown>();

  /** Undefined until something has been plugged in. */
  get<Service>(slot: ServiceSlot<Service>): Service | undefined {
    return this.filled.get(slot) as Service | undefined;
  }

  plug<Service>(slot: ServiceSlot<Service>, service: NoInfer<Service>): void {
    this.filled.set(slot, service);
  }

  unplug(slot: ServiceSlot<unknown>): void {
    this.filled.delete(slot);
  }
}
