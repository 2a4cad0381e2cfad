// The upload form. A file reaches the server only once the engine has passed it.

(() => {
  const form = /** @type {HTMLFormElement} */ (document.getElementById("varmepris-upload"));
  const chooser = /** @type {HTMLInputElement} */ (document.getElementById("varmepris-file"));
  const messages = /** @type {HTMLElement} */ (document.getElementById("varmepris-diagnostics"));
  const field = (/** @type {string} */ name) =>
    /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

  /** @param {"error" | "warning"} kind @param {(string | undefined)[]} lines */
  function tell(kind, lines) {
    const notice = document.createElement("div");
    notice.className = `notice notice-${kind} inline`;
    for (const line of lines) {
      const paragraph = document.createElement("p");
      paragraph.textContent = line ?? "";
      notice.append(paragraph);
    }
    messages.replaceChildren(notice);
  }

  /** @param {string} text */
  const base64 = (text) =>
    btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));

  /**
   * Checks the file, shows what was found, and returns its text unless it is refused.
   * @param {File} file
   */
  async function checkedText(file) {
    try {
      const { text, diagnostics } = await window.varmeprisCheck(file, form.dataset.lang ?? "");
      if (file !== chooser.files?.[0]) return undefined;
      if (text === undefined) tell("error", [form.dataset.refused, ...diagnostics]);
      else if (diagnostics.length) tell("warning", [form.dataset.warned, ...diagnostics]);
      return text;
    } catch (cause) {
      tell("error", [form.dataset.failed, String(cause)]);
    }
  }

  // Warnings show as soon as the file is chosen, in time to think again.
  chooser.addEventListener("change", () => {
    document.getElementById("varmepris-outcome")?.remove();
    messages.replaceChildren();
    if (chooser.files?.[0]) checkedText(chooser.files[0]);
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const file = chooser.files?.[0];
    const text = file && (await checkedText(file));
    if (!file || text === undefined) return;
    field("checked").value = base64(text);
    field("name").value = file.name;
    form.submit();
    // A browser that goes back to this page must not send it unasked.
    field("checked").value = "";
  });
})();
