// Downloads, uploads, dropped files and the clipboard. The program's side is src/storage/web/browser.cpp.
import {tell} from "./page.js";

const LARGEST_FILE = 256e6;

export class Files {
  /**
   * @param {object} fileSystem Emscripten's.
   * @param {(work: (viewer: object) => void) => void} withViewer Runs work on the viewer, and wakes it.
   */
  constructor(fileSystem, withViewer) {
    this.fileSystem = fileSystem;
    this.withViewer = withViewer;
    this.folders = 0;
    this.upload = "";
    this.input = document.getElementById("upload");
    this.input.addEventListener("change", async () => {
      if (this.upload !== "") this.fileSystem.unlink(this.upload);
      this.upload = await this.bringIn(this.input.files[0]);
      this.input.value = "";
      withViewer(() => {});
    });
  }

  /** Lets the user drop and paste files and text on the page. */
  listen() {
    window.addEventListener("dragover", (event) => event.preventDefault());
    window.addEventListener("drop", (event) => this.receive(event, event.dataTransfer));
    window.addEventListener("paste", (event) => this.receive(event, event.clipboardData));
  }

  /**
   * @param {Event} event
   * @param {DataTransfer} data
   */
  async receive(event, data) {
    event.preventDefault();
    const text = data.getData("text/plain");
    const files = [...data.files];
    if (files.length === 0 && text !== "") this.withViewer((viewer) => viewer.paste(text));
    for (const file of files) {
      const path = await this.bringIn(file);
      if (path === "") continue;
      this.withViewer((viewer) => viewer.dropFile(path));
      this.fileSystem.unlink(path);
    }
  }

  /**
   * Copies a file to where the program can read it.
   * @param {File} file
   * @returns {Promise<string>} Its path there, or "" if that failed.
   */
  async bringIn(file) {
    try {
      if (file.size > LARGEST_FILE) throw new Error(`it is larger than ${LARGEST_FILE / 1e6} MB`);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const folder = `/uploads/${++this.folders}`;
      this.fileSystem.mkdirTree(folder);
      this.fileSystem.writeFile(`${folder}/${file.name}`, bytes);
      return `${folder}/${file.name}`;
    } catch (error) {
      tell(`The file ${file.name} cannot be read: ${error.message}`);
      return "";
    }
  }

  /** @param {string} extensions Such as ".png,.toml". */
  askForUpload(extensions) {
    // iOS greys out every file of a type that it does not know, so only a choice of pictures is narrowed.
    const onlyPictures = extensions.split(",").every((one) => /^\.(png|jpe?g|jfif|webp|bmp|gif)$/.test(one));
    this.input.accept = onlyPictures ? extensions : "";
    this.input.click();
  }

  takeUpload() {
    const path = this.upload;
    this.upload = "";
    return path;
  }

  /** @param {string} path */
  download(path) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([this.fileSystem.readFile(path)]));
    link.download = path.slice(path.lastIndexOf("/") + 1);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  async askForClipboard() {
    try {
      const text = await navigator.clipboard.readText();
      this.withViewer((viewer) => viewer.paste(text));
    } catch (error) {
      tell("The browser does not let this page read the clipboard. Press Ctrl+V instead");
    }
  }

  /** @param {string} text */
  async copy(text) {
    try {
      await navigator.clipboard.writeText(text);
    } catch (error) {
      window.prompt("The browser does not let this page write to the clipboard. Copy this:", text);
    }
  }
}
