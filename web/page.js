// What the page itself says to the user, outside the canvas.

const message = document.getElementById("message");
message.querySelector("button").addEventListener("click", () => (message.hidden = true));
document.getElementById("from-file").remove();

/** @param {string} text */
function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.…?]$/.test(text) || text === "" ? "" : ".");
}

/**
 * @param {"loading" | "moving" | "settled" | "lost" | "failed"} state
 * @param {string} [text] What the cover says, in the states in which it shows.
 */
export function setState(state, text = "") {
  if (document.body.dataset.state === state && text === "") return;
  document.body.dataset.state = state;
  document.getElementById("status").textContent = sentence(text);
}

/**
 * Shows a message over the sky, until the user dismisses it. An empty one takes it away.
 * @param {string} text
 */
export function tell(text) {
  message.querySelector("span").textContent = sentence(text);
  message.hidden = text === "";
}

/**
 * Fetches a file, and shows how much of it has come.
 * @param {string} address
 * @returns {Promise<ArrayBuffer>}
 */
export async function fetchWithProgress(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be fetched (${response.status})`);
  const progress = document.getElementById("progress");
  const reader = response.body.getReader();
  const parts = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    progress.value += part.value.length;
  }
  return new Blob(parts).arrayBuffer();
}
