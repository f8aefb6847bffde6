// The locks with which each tab marks the files that it is using. The browser releases them when a tab goes, however it
// does. It offers them only to pages from HTTPS or localhost; elsewhere a tab knows only its own.

export class Locks {
  constructor() {
    /** @type {Map<string, () => void>} Each of this tab's locks, with the function that releases it. */
    this.own = new Map();
    /** @type {Set<string>} Those of all tabs, as of the last `refresh`. */
    this.held = new Set();
    /** Settles once the browser has granted all of this tab's. */
    this.granted = Promise.resolve();
  }

  /** @param {string} name */
  hold(name) {
    const released = new Promise((resolve) => this.own.set(name, resolve));
    // A hidden name is that of a file which is being written, and no other tab ever sees such a one.
    if (navigator.locks === undefined || name.includes("/.starfield-")) return;
    const granted = new Promise((resolve) => {
      navigator.locks.request(name, () => resolve() ?? released).catch(resolve);
    });
    this.granted = this.granted.then(() => granted);
  }

  /** @param {string} name */
  release(name) {
    this.own.get(name)();
    this.own.delete(name);
  }

  /** @param {string} name */
  isHeld(name) {
    return this.own.has(name) || this.held.has(name);
  }

  async refresh() {
    const state = await navigator.locks?.query().catch(() => undefined);
    this.held = new Set(state?.held.map((lock) => lock.name));
  }
}
