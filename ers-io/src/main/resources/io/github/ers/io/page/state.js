// What the reader is looking at. Each part of the page watches the keys that it shows.

class State {
  /** The plan being played, or null on the page of holes. */
  playback = null;
  /** The playback's steps and batteries at the chosen time. */
  moment = null;
  /** The chosen sensor's index, or -1. */
  sensor = -1;
  /** The chosen place: its name, its position if any, and the sensors that see it. */
  place = null;

  #watchers = [];

  watch(keys, watcher) {
    this.#watchers.push({ keys, watcher });
  }

  set(changes) {
    Object.assign(this, changes);
    for (const { keys, watcher } of this.#watchers) {
      if (keys.some((key) => key in changes)) watcher();
    }
  }

  seek(time) {
    this.set({ moment: this.playback.at(time) });
  }
}
