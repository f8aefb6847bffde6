// Keeps the settings and the recovery copies from one visit to the next. The program writes them to its home folder,
// which lies in memory, and this copies what changes to IndexedDB. It works file by file, so that one tab does not
// undo the work of another.

const HOME = "/home/web_user";
const STORE = "files";

/** @param {IDBRequest} request */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class KeptFiles {
  /** @param {object} fileSystem Emscripten's. */
  constructor(fileSystem) {
    this.fileSystem = fileSystem;
    this.database = null;
    /** @type {Map<string, string>} The files that are in the database, each with its version. */
    this.versions = new Map();
  }

  /** Puts the kept files in place. Where the browser allows no storage, nothing is kept. */
  async load() {
    try {
      const opening = indexedDB.open("starfield", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, {keyPath: "path"});
      this.database = await resultOf(opening);
      const files = await resultOf(this.database.transaction(STORE).objectStore(STORE).getAll());
      for (const {path, bytes, written} of files) {
        this.fileSystem.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        this.fileSystem.writeFile(path, bytes);
        this.fileSystem.utime(path, written, written);
      }
      this.versions = this.survey(HOME, new Map());
    } catch (error) {
      this.database = null;
    }
  }

  /**
   * @param {string} folder
   * @param {Map<string, string>} found
   */
  survey(folder, found) {
    for (const name of this.fileSystem.readdir(folder)) {
      if (name === "." || name === "..") continue;
      const path = `${folder}/${name}`;
      const status = this.fileSystem.stat(path);
      if (this.fileSystem.isDir(status.mode)) this.survey(path, found);
      else found.set(path, `${status.ino} ${status.size} ${status.mtime.getTime()}`);
    }
    return found;
  }

  /** Writes what has changed since the last call. */
  save() {
    if (this.database === null) return;
    const before = this.versions;
    this.versions = this.survey(HOME, new Map());
    const changed = [...this.versions.keys()].filter((path) => before.get(path) !== this.versions.get(path));
    const removed = [...before.keys()].filter((path) => !this.versions.has(path));
    if (changed.length + removed.length === 0) return;
    const store = this.database.transaction(STORE, "readwrite").objectStore(STORE);
    for (const path of removed) store.delete(path);
    for (const path of changed) {
      store.put({path, bytes: this.fileSystem.readFile(path), written: this.fileSystem.stat(path).mtime.getTime()});
    }
  }
}
