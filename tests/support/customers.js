// A customer list of any length, and the page that prices it.

/** Ordinary homes: 8 to 27.9 MWh on 80 to 219 m². */
export const home = (n) => ({
  tenths: 80 + ((n * 37) % 200),
  area: 80 + ((n * 53) % 140),
  back: 30 + (n % 15),
});

export function customerList(rows) {
  const line = (_, n) =>
    `${1000 + n};Kunde ${n};${String(home(n).tenths / 10).replace(".", ",")};${home(n).area};${home(n).back}\n`;
  return `Kundenr.;Navn;Forbrug (MWh);Boligareal;Retur\n${Array.from({ length: rows }, line).join("")}`;
}

export const chooseList = (page, name, contents) =>
  page
    .locator("#list")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });

/** Presses the button. Gives the time until the list is priced, the longest that the page stood still, and the progress that it showed. */
export function timePricing(page) {
  return page.getByRole("button", { name: "Prissæt listen" }).evaluate(async (button) => {
    const [start, progress] = [performance.now(), new Set()];
    let [last, longestPause] = [start, 0];
    button.click();
    do {
      await new Promise((resolve) => setTimeout(resolve, 10));
      [last, longestPause] = [performance.now(), Math.max(longestPause, performance.now() - last)];
      progress.add(document.querySelector(".progress span")?.textContent);
    } while (document.querySelector(".progress"));
    return { milliseconds: last - start, longestPause, progress: [...progress] };
  });
}
