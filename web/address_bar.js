// Keeps the link to the view in the address bar. Each journey is one entry in the browser's history.

/** In milliseconds. Browsers limit how often a page may change its address. */
const INTERVAL_AT_REST = 500;
const INTERVAL_ON_THE_WAY = 4000;

/** @returns {string} What follows the # of the address. */
export function sceneInAddress() {
  const text = location.hash.slice(1);
  try {
    return decodeURIComponent(text);
  } catch (error) {
    return text;
  }
}

export class AddressBar {
  /** @param {{link: () => string}} viewer */
  constructor(viewer) {
    this.viewer = viewer;
    this.link = null;
    this.journeys = null;
    this.nextWrite = 0;
    this.travelled = false;
  }

  /** Leaves the address alone until the view changes, so that a damaged link can still be mended. */
  hold() {
    this.link = this.viewer.link();
  }

  /** Call it when the browser has gone to another entry, which the next link then replaces. */
  arrive() {
    this.link = this.journeys = null;
  }

  /** @param {{settled: boolean, travels: boolean, journeys: number}} state */
  update(state) {
    const now = performance.now();
    if (this.journeys === null) this.journeys = state.journeys;
    if (state.travels !== this.travelled) this.nextWrite = now + (state.travels ? INTERVAL_ON_THE_WAY : INTERVAL_AT_REST);
    this.travelled = state.travels;
    if (now < this.nextWrite && (state.travels || !state.settled)) return;
    const link = this.viewer.link();
    if (link === this.link) return;
    const address = location.pathname + location.search + (link === "" ? "" : `#${link}`);
    try {
      if (state.journeys === this.journeys) history.replaceState(null, "", address);
      else history.pushState(null, "", address);
      this.link = link;
      this.journeys = state.journeys;
    } catch (error) {
      // The browser's limit has been reached. A later call will try again.
    }
    this.nextWrite = now + (state.travels ? INTERVAL_ON_THE_WAY : INTERVAL_AT_REST);
  }
}
