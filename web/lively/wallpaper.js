// Shows the site as a background, with the settings that Lively Wallpaper passes in. See LivelyProperties.json.
const MOTIONS = ["&drift", "&autopilot", ""];
/** Lively passes its settings one at a time, and a slider sends many. */
const MILLISECONDS_TO_WAIT = 400;
const settings = {scene: "odyssey", motion: 0, fps: 20};
let timer = setTimeout(show, MILLISECONDS_TO_WAIT);

function show() {
  // A whole address may have been pasted, of which the link is the end.
  const scene = String(settings.scene).split("#").pop().trim();
  const address = `index.html?embed${MOTIONS[settings.motion] || ""}&fps=${Number(settings.fps)}#${scene}`;
  const frame = document.getElementById("sky");
  // A frame that is only given a new address would keep its program, and with it the old motion.
  const fresh = frame.cloneNode();
  fresh.src = address;
  frame.replaceWith(fresh);
}

/**
 * @param {string} name
 * @param {string | number} value
 */
window.livelyPropertyListener = (name, value) => {
  settings[name] = value;
  clearTimeout(timer);
  timer = setTimeout(show, MILLISECONDS_TO_WAIT);
};
