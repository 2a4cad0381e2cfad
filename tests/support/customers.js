// A customer list of any length, and the page that prices it.

import { expect } from "@playwright/test";

/** Returns the nth ordinary home. They use 8 to 27.9 MWh on 80 to 219 m². */
export const home = (n) => ({
  tenthsOfMwh: 80 + ((n * 37) % 200),
  area: 80 + ((n * 53) % 140),
  returnTemperature: 30 + (n % 15),
});

export function customerList(rows) {
  const line = (_, n) => {
    const { tenthsOfMwh, area, returnTemperature } = home(n);
    const heat = String(tenthsOfMwh / 10).replace(".", ",");
    return `${1000 + n};Kunde ${n};${heat};${area};${returnTemperature}\n`;
  };
  return `Kundenr.;Navn;Forbrug (MWh);Boligareal;Retur\n${Array.from({ length: rows }, line).join("")}`;
}

export const chooseList = (page, name, contents) =>
  page
    .locator("#list")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });

/**
 * Presses a button that starts a job on the list. Returns the time that it took, the longest that the
 * page stood still, and the texts that showed its progress.
 */
export function timeJob(page, name) {
  return page.getByRole("button", { name }).evaluate(async (button) => {
    const start = performance.now();
    const progress = new Set();
    let last = start;
    let longestPause = 0;
    button.click();
    do {
      await new Promise((resolve) => setTimeout(resolve, 10));
      const now = performance.now();
      longestPause = Math.max(longestPause, now - last);
      last = now;
      progress.add(document.querySelector(".progress span")?.textContent);
    } while (document.querySelector(".progress"));
    return { milliseconds: last - start, longestPause, progress: [...progress] };
  });
}

export const timePricing = (page) => timeJob(page, "Prissæt listen");

/** Opens the tariff as the editor's draft, and goes to the list page, which prices by the draft. */
export async function openWithDraft(page, address, tariff) {
  await page.goto(`${address}#view=editor`);
  await page
    .getByLabel("Åbn en takstfil")
    .setInputFiles({ name: "takst.toml", mimeType: "text/plain", buffer: Buffer.from(tariff) });
  await expect(page.locator("#verdict")).toHaveText("Ingen fejl i taksten.");
  await page.getByRole("link", { name: "Kundeliste" }).click();
}
