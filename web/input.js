// Decides which input the viewer gets. SDL listens on the canvas and the window, and these listeners run before it.

const POINTER_EVENTS = ["mousedown", "mouseup", "mousemove", "mouseleave", "wheel", "touchstart", "touchmove", "touchend",
  "touchcancel"];
const KEY_EVENTS = ["keydown", "keyup", "keypress"];

/**
 * Whether a key is left to the browser. Ctrl+V is, because a page gets the clipboard only through the paste event.
 * @param {KeyboardEvent} event
 */
function belongsToBrowser(event) {
  if (event.key === "F5" || event.key === "F11") return true;
  if (event.altKey && (event.key === "ArrowLeft" || event.key === "ArrowRight")) return true;
  return (event.ctrlKey || event.metaKey) && /^[vrltwnq0-9]$/i.test(event.key);
}

/**
 * Makes Cmd work as Ctrl does. SDL keeps only Ctrl's shortcuts from the browser, and while Cmd is down a Mac reports
 * the release of no other key, so each press is followed by one. A key that is held still repeats.
 * @param {KeyboardEvent} event
 */
function completeCommandKey(event) {
  const millisecondsHeld = 60;
  if (!event.metaKey || ["Meta", "Shift", "Control", "Alt"].includes(event.key) || belongsToBrowser(event)) return;
  event.preventDefault();
  const {key, code, keyCode, location, metaKey, shiftKey} = event;
  const release = new KeyboardEvent("keyup", {key, code, keyCode, location, metaKey, shiftKey, bubbles: true});
  setTimeout(() => event.target.dispatchEvent(release), millisecondsHeld);
}

/**
 * A pinch on a touchpad comes as the wheel with Ctrl, in steps that are far smaller than those of scrolling.
 * @param {WheelEvent} event
 */
function strengthenPinch(event) {
  const gain = 6;
  if (!event.ctrlKey || event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL || Math.abs(event.deltaY) >= 50) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  const {clientX, clientY} = event;
  event.target.dispatchEvent(new WheelEvent("wheel", {deltaY: gain * event.deltaY, clientX, clientY, bubbles: true}));
}

/**
 * @param {{pointer: boolean, keys: boolean}} wanted
 * @param {() => void} wake Called for all that the viewer gets.
 */
export function routeInput(wanted, wake) {
  const listen = (name, listener) => window.addEventListener(name, listener, {capture: true, passive: false});
  for (const name of POINTER_EVENTS) listen(name, (event) => (wanted.pointer ? wake() : event.stopImmediatePropagation()));
  for (const name of KEY_EVENTS) {
    listen(name, (event) => (wanted.keys && !belongsToBrowser(event) ? wake() : event.stopImmediatePropagation()));
  }
  if (wanted.keys) listen("keydown", completeCommandKey);
  listen("wheel", strengthenPinch);
  listen("resize", wake);
  listen("blur", wake);
  if (wanted.pointer) listen("contextmenu", (event) => event.preventDefault());
  // SDL keeps a click from giving the focus to the page, which matters when that is in a frame.
  if (wanted.keys) listen("mousedown", () => window.focus());
}
