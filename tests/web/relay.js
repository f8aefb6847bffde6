// The test's server adds this to the page. It sends that server each list of controls, and each complaint.

/**
 * @param {string} name
 * @param {string} body
 */
function send(name, body) {
  fetch(`/${name}`, {method: "POST", body});
}

for (const level of ["warn", "error"]) console[level] = (...words) => send("complaint", words.join(" "));
window.addEventListener("error", (event) => send("complaint", event.message));

setInterval(() => {
  const files = window.starfieldFiles;
  if (files === undefined || !files.analyzePath("/controls").exists) return;
  send("controls", files.readFile("/controls", {encoding: "utf8"}));
  files.unlink("/controls");
}, 20);

new MutationObserver(() => {
  if (document.body.dataset.state === "settled") send("settled", "");
  if (document.body.dataset.state === "failed") send("complaint", document.body.innerText);
}).observe(document.body, {attributes: true});
