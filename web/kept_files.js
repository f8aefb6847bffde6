// Keeps the settings, the bookmarks and the recovery copies from one visit to the next. The program writes them to its
// home folder, which lies in memory. This copies each file that changes to IndexedDB and to the other tabs, so that all
// share one folder, as viewers on a desktop do.
import {tell} from "./page.js";

const HOME = "/home/web_user";
const STORE = "files";
const MILLISECONDS_BETWEEN_TRIES = 5000;
const NOT_KEPT = "This browser is not keeping your work or your bookmarks, because its storage is full or refused. " +
  "Save the scene before you leave";

/** @typedef {{path: string, bytes: Uint8Array, written: number}} KeptFile */

/** @param {IDBRequest} request */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class KeptFiles {
  /**
   * @param {object} fileSystem Emscripten's.
   * @param {import("./locks.js").Locks} locks
   */
  constructor(fileSystem, locks) {
    this.fileSystem = fileSystem;
    this.locks = locks;
    this.database = null;
    this.channel = null;
    /** @type {Map<string, string>} The files as they were last seen, each with its version. */
    this.versions = new Map();
    /** @type {Set<string>} Those that have changed or gone, but not yet in the database. */
    this.unstored = new Set();
    /** Whether the last use of the database went well. */
    this.works = true;
    this.warning = "";
    this.storing = false;
    this.nextTry = 0;
  }

  /** Puts the kept files in place. Nothing is kept unless this has been called. */
  async load() {
    this.channel = new BroadcastChannel("starfield");
    this.channel.onmessage = ({data}) => this.receive(data);
    for (const name of ["focus", "visibilitychange"]) window.addEventListener(name, () => this.locks.refresh());
    try {
      const store = (await this.connection()).transaction(STORE).objectStore(STORE);
      await this.receive({changed: await resultOf(store.getAll()), removed: []});
    } catch (error) {
      this.works = false;
    }
  }

  /** iOS closes the database of a hidden tab, and clearing the site's data closes and removes it. */
  async connection() {
    if (this.database !== null) return this.database;
    const opening = indexedDB.open("starfield", 1);
    opening.onupgradeneeded = () => {
      opening.result.createObjectStore(STORE, {keyPath: "path"});
      for (const path of this.versions.keys()) this.unstored.add(path);
    };
    const database = await resultOf(opening);
    database.onclose = database.onversionchange = () => {
      this.disconnect();
      for (const path of this.versions.keys()) this.unstored.add(path);
    };
    return (this.database = database);
  }

  disconnect() {
    this.database?.close();
    this.database = null;
  }

  /** @param {{changed: KeptFile[], removed: string[]}} news */
  async receive({changed, removed}) {
    await this.locks.refresh(); // The viewer must not take another tab's work for abandoned.
    for (const {path, bytes, written} of changed) {
      this.fileSystem.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      this.fileSystem.writeFile(path, bytes);
      this.fileSystem.utime(path, written, written);
      this.versions.set(path, this.versionOf(path));
    }
    for (const path of removed) {
      if (this.versions.delete(path) && this.fileSystem.analyzePath(path).exists) this.fileSystem.unlink(path);
    }
  }

  /** @param {string} path */
  versionOf(path) {
    const status = this.fileSystem.stat(path);
    return `${status.ino} ${status.size} ${status.mtime.getTime()}`;
  }

  /**
   * @param {string} folder
   * @param {Map<string, string>} found
   */
  survey(folder, found) {
    for (const name of this.fileSystem.readdir(folder)) {
      if (name === "." || name === "..") continue;
      const path = `${folder}/${name}`;
      if (this.fileSystem.isDir(this.fileSystem.stat(path).mode)) this.survey(path, found);
      else found.set(path, this.versionOf(path));
    }
    return found;
  }

  /** @param {string[]} paths */
  newsOf(paths) {
    const written = (path) => this.fileSystem.stat(path).mtime.getTime();
    const read = (path) => ({path, bytes: this.fileSystem.readFile(path), written: written(path)});
    const exists = (path) => this.fileSystem.analyzePath(path).exists;
    return {changed: paths.filter(exists).map(read), removed: paths.filter((path) => !exists(path))};
  }

  /**
   * Passes on what has changed since the last call.
   * @param {boolean} [isLastChance] The page may be about to go.
   */
  save(isLastChance = false) {
    if (this.channel === null) return;
    const before = this.versions;
    this.versions = this.survey(HOME, new Map());
    const paths = [...new Set([...before.keys(), ...this.versions.keys()])]
      .filter((path) => before.get(path) !== this.versions.get(path));
    for (const path of paths) this.unstored.add(path);
    if (paths.length > 0) this.locks.granted.then(() => this.channel.postMessage(this.newsOf(paths)));
    const isDue = !this.storing && performance.now() >= this.nextTry;
    if (this.unstored.size > 0 && (isDue || isLastChance)) this.store();
  }

  async store() {
    this.storing = true;
    // A connection may have been closed with no word of it, so a new one gets a second try.
    this.works = await this.write() || await this.write();
    this.storing = false;
    this.nextTry = this.works ? 0 : performance.now() + MILLISECONDS_BETWEEN_TRIES;
    const warning = this.works ? "" : NOT_KEPT;
    if (warning !== this.warning) tell(warning);
    this.warning = warning;
  }

  /** @returns {Promise<boolean>} Whether the files are in the database. */
  async write() {
    let paths = [];
    try {
      const database = this.database ?? await this.connection();
      paths = [...this.unstored];
      this.unstored.clear();
      const {changed, removed} = this.newsOf(paths);
      const transaction = database.transaction(STORE, "readwrite");
      for (const file of changed) transaction.objectStore(STORE).put(file);
      for (const path of removed) transaction.objectStore(STORE).delete(path);
      transaction.commit();
      await new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = reject;
      });
      return true;
    } catch (error) {
      for (const path of paths) this.unstored.add(path);
      this.disconnect();
      return false;
    }
  }
}
