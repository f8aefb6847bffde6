// Measures how often the browser draws. That is the screen's rate, or less while the browser saves power.

const INTERVALS_MEASURED = 12;

export class Display {
  constructor() {
    /** In frames a second. */
    this.rate = 60;
    this.measuring = false;
  }

  /**
   * Times a few frames in which nothing is drawn.
   * @param {() => boolean} isIdle The measurement is dropped if this turns false.
   */
  async measure(isIdle) {
    if (this.measuring) return;
    this.measuring = true;
    const times = [];
    while (times.length <= INTERVALS_MEASURED && isIdle()) times.push(await new Promise(requestAnimationFrame));
    this.measuring = false;
    if (times.length <= INTERVALS_MEASURED) return;
    // Other work may hold a frame up, so the longer intervals are left out. Some browsers round their times, so the
    // others are averaged.
    const intervals = times.slice(1).map((time, index) => time - times[index]).sort((one, other) => one - other);
    const usual = intervals.filter((interval) => interval < 1.4 * intervals[INTERVALS_MEASURED / 4]);
    const rate = 1000 * usual.length / usual.reduce((sum, interval) => sum + interval, 0);
    if (rate >= 20 && rate <= 1000) this.rate = Math.round(rate);
  }
}
