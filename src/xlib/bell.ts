/** A display's bell, which is silent unless the host gives it a sound. */
export class Bell {
  sound: (() => void) | undefined;

  ring(): void {
    this.sound?.();
  }
}
