const BELL = { pitch: 400, seconds: 0.1, volume: 0.05 };

/** X's bell, as a short tone. */
export class PageBell {
  private audio: AudioContext | undefined;

  ring(): void {
    // A page may make no sound until the user has touched it.
    if (typeof AudioContext === "undefined" || !navigator.userActivation?.hasBeenActive) return;
    const audio = (this.audio ??= new AudioContext());
    const tone = new OscillatorNode(audio, { frequency: BELL.pitch });
    tone.connect(new GainNode(audio, { gain: BELL.volume })).connect(audio.destination);
    tone.start();
    tone.stop(audio.currentTime + BELL.seconds);
  }

  close(): void {
    void this.audio?.close();
  }
}
