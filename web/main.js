// Loads the viewer, and runs its loop. The program's side is src/web_main.cpp.
import {AddressBar, sceneInAddress} from "./address_bar.js";
import {Display} from "./display.js";
import {Files} from "./files.js";
import {routeInput} from "./input.js";
import {KeptFiles} from "./kept_files.js";
import {Locks} from "./locks.js";
import {fetchWithProgress, setState, tell} from "./page.js";
import loadProgram from "./starfield.js";

const NO_WEBGL = "Starfield needs WebGL 2, which this browser does not offer. Try a recent Chrome, Edge, Firefox or " +
  "Safari, with hardware acceleration turned on.";
/** In CSS pixels. In a narrower window, the side panel would hide most of the sky. */
const LEAST_WIDTH_FOR_SIDE_PANEL = 720;

const canvas = document.getElementById("canvas");
const display = new Display();
const query = new URLSearchParams(location.search);
const embedded = query.has("embed");
// A background takes no input, so that the page over it scrolls, and a click does not end its flight.
const isBackground = embedded && (query.has("autopilot") || query.has("drift"));
const holdsStill = isBackground && matchMedia("(prefers-reduced-motion: reduce)").matches;
const launchOptions = {
  panels: !embedded,
  sidePanel: innerWidth >= LEAST_WIDTH_FOR_SIDE_PANEL,
  touch: matchMedia("(pointer: coarse)").matches,
  autopilot: query.has("autopilot") && !holdsStill,
  drift: query.has("drift") && !holdsStill,
  paused: query.has("paused") || holdsStill,
  fps: Number(query.get("fps")) || 0,
  linkPrefix: `${location.origin}${location.pathname}#`,
  // With ?controls, tests can find each control by its label. See "Window tests" in docs/testing.md.
  controlsFile: query.has("controls") ? "/controls" : "",
};

/**
 * The viewer repeats on standard error what it has told the user. Those lines are no faults of the page.
 * @param {string} line
 */
function printErr(line) {
  console[line.startsWith("starfield: ") ? "info" : "warn"](line);
}

function hasWebGl2() {
  return document.createElement("canvas").getContext("webgl2") !== null;
}

/** For the report of the graphics check. Most browsers name the real device only through this extension. */
function describeBrowser() {
  const context = canvas.getContext("webgl2");
  const name = context.getParameter(context.RENDERER);
  const names = name === "WebKit WebGL" ? context.getExtension("WEBGL_debug_renderer_info") : null;
  return `${navigator.userAgent}, on ${names === null ? name : context.getParameter(names.UNMASKED_RENDERER_WEBGL)}`;
}

/**
 * A sight's values are the same at each of its vertices. Metal and Direct3D take such values from a triangle's first
 * vertex, and to imitate OpenGL's last costs them a pass over every draw.
 * @param {WebGL2RenderingContext} context
 */
function useFirstVertex(context) {
  const extension = context.getExtension("WEBGL_provoking_vertex");
  if (extension !== null) extension.provokingVertexWEBGL(extension.FIRST_VERTEX_CONVENTION_WEBGL);
}

/** Calls the viewer when it has something to do, and never while the tab is hidden. */
class Loop {
  /** @param {() => number} step Returns the milliseconds until the next call. */
  constructor(step) {
    this.step = step;
    this.running = false;
    this.frame = this.timer = 0;
    document.addEventListener("visibilitychange", () => this.wake());
  }

  /** @param {boolean} running */
  setRunning(running) {
    this.running = running;
    this.wake();
  }

  wake() {
    clearTimeout(this.timer);
    if (this.frame === 0 && this.running && !document.hidden) this.frame = requestAnimationFrame(() => this.run());
  }

  run() {
    const millisecondsAFrame = Math.ceil(1000 / display.rate);
    this.frame = 0;
    if (!this.running) return;
    const wait = this.step();
    if (wait <= millisecondsAFrame) this.wake();
    else this.timer = setTimeout(() => this.wake(), wait - millisecondsAFrame);
  }
}

class App {
  /** @param {object} program The module that Emscripten has made. */
  constructor(program) {
    this.viewer = new program.Viewer();
    program.locks = new Locks();
    this.keptFiles = program.keptFiles = new KeptFiles(program.FS, program.locks);
    this.addressBar = new AddressBar(this.viewer);
    this.isIdle = false;
    this.loop = new Loop(() => this.step());
    this.files = program.files = new Files(program.FS, (work) => this.withViewer(work));
    if (launchOptions.controlsFile !== "") window.starfieldFiles = program.FS;
  }

  async start() {
    routeInput({pointer: !isBackground, keys: !embedded}, () => this.loop.wake());
    if (!embedded) await this.keptFiles.load();
    const error = this.viewer.start(sceneInAddress(), launchOptions);
    if (!this.viewer.isRunning()) return this.fail(error);
    this.reportAddress(error);
    this.context = canvas.getContext("webgl2");
    useFirstVertex(this.context);
    if (!embedded) this.files.listen();
    if (!embedded) this.listenForGestures();
    document.addEventListener("visibilitychange", () => document.hidden && this.storeNow());
    window.addEventListener("pagehide", () => this.storeNow());
    window.addEventListener("hashchange", () => this.followAddress());
    canvas.addEventListener("webglcontextlost", (event) => this.loseContext(event));
    canvas.addEventListener("webglcontextrestored", () => this.restoreContext());
    this.loop.setRunning(true);
  }

  /**
   * WebKit opens a file chooser or writes to the clipboard only during the click or the key that asks for it. The panels
   * would take a few frames to get there, so those are drawn at once. These listeners run after SDL's.
   */
  listenForGestures() {
    const answer = () => this.loop.running && this.step(true);
    window.addEventListener("mouseup", () => this.loop.running && this.viewer.isOverPanel() && answer());
    window.addEventListener("touchend", answer);
    window.addEventListener("keydown", (event) => {
      const isShortcut = (event.ctrlKey || event.metaKey) && /^[kocv]$/i.test(event.key);
      if (!event.repeat && (event.key === "Enter" || isShortcut)) answer();
    });
  }

  storeNow() {
    if (embedded || document.body.dataset.state === "failed") return;
    this.viewer.storeNow();
    this.keptFiles.save(true);
  }

  /** @param {string} reason */
  fail(reason) {
    this.loop.setRunning(false);
    setState("failed", reason);
  }

  /** @param {(viewer: object) => void} work */
  withViewer(work) {
    if (!this.loop.running) return;
    work(this.viewer);
    this.viewer.wake();
    setState("moving");
    this.loop.wake();
  }

  /** @param {string} error What was wrong with the scene in the address, if anything. */
  reportAddress(error) {
    tell(error === "" ? this.keptFiles.warning : `The sky in this address cannot be opened: ${error}`);
    this.addressBar.arrive();
    if (error !== "") this.addressBar.hold();
  }

  followAddress() {
    this.withViewer((viewer) => this.reportAddress(viewer.goTo(sceneInAddress() || "odyssey")));
  }

  /**
   * @param {boolean} [answersInput] Handles all input that has arrived, however many frames that takes.
   * @returns {number}
   */
  step(answersInput = false) {
    if (this.context.isContextLost()) return 0;
    try {
      return this.runViewer(answersInput);
    } catch (error) {
      if (this.context.isContextLost()) return 0;
      this.fail(`Starfield has stopped: ${error.message}. Reload the page to go on`);
      throw error;
    }
  }

  /**
   * @param {boolean} answersInput
   * @returns {number}
   */
  runViewer(answersInput) {
    const state = this.viewer.run(answersInput);
    if (state.error !== "") throw new Error(state.error);
    if (state.copied !== "") this.files.copy(state.copied);
    if (!embedded) this.addressBar.update(state);
    this.keptFiles.save();
    // The window may have moved to another screen, or the browser may have begun to save power.
    const wasIdle = this.isIdle;
    this.isIdle = state.settled;
    if (this.isIdle && !wasIdle) display.measure(() => this.isIdle);
    setState(state.settled ? "settled" : "moving");
    return state.wait;
  }

  /** @param {Event} event */
  loseContext(event) {
    event.preventDefault(); // Otherwise the browser would not restore it.
    if (!this.loop.running) return;
    this.loop.setRunning(false);
    this.viewer.loseContext();
    this.storeNow();
    setState("lost", `The browser has reset its graphics. ${this.keptFiles.works ? "Your work is safe. " : ""}` +
      "If the sky stays away, reload the page");
  }

  restoreContext() {
    if (document.body.dataset.state !== "lost") return;
    const error = this.viewer.restoreContext();
    if (error !== "") return this.fail(error);
    useFirstVertex(this.context);
    this.loop.setRunning(true);
  }
}

async function main() {
  document.body.classList.toggle("embedded", embedded);
  document.body.classList.toggle("background", isBackground);
  if (!hasWebGl2()) return setState("failed", NO_WEBGL);
  try {
    setState("loading", "Loading…");
    const measured = Promise.race([display.measure(() => true), new Promise((resolve) => setTimeout(resolve, 600))]);
    const wasmBinary = await fetchWithProgress("starfield.wasm");
    await measured; // A hidden tab draws no frames, and must not wait for them.
    setState("loading", "Lighting the stars…");
    await new App(await loadProgram({canvas, wasmBinary, printErr, describeBrowser, display})).start();
  } catch (error) {
    setState("failed", `Starfield could not start: ${error.message || error}`);
  }
}

main();
