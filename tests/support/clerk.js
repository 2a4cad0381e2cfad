// Works the editor's form by the words in sight. tests/data/typed-sheets.txt describes the steps.

const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

export function formField(page, words) {
  const [name, group] = words.split(" / ").reverse();
  const form = page.locator(".sheet");
  const scope = group
    ? form
        .getByRole("group")
        .filter({ has: page.locator(`:scope > .legend > .name:text-is("${group}")`) })
        .last()
    : form;
  return scope
    .getByLabel(new RegExp(`^${escaped(name)}( \\(.*)?$`))
    .and(page.locator("input, select, textarea"))
    .last();
}

export const formButton = (page, words) =>
  page
    .locator(".sheet")
    .locator(`button:text-is("${words}"), button:has(> .name:text-is("${words}"))`)
    .last();

/** Carries out the steps, one on each line. */
export async function does(page, steps) {
  const lines = steps.split("\n").map((line) => line.trim());
  for (const step of lines) {
    if (!step || step.startsWith("#")) continue;
    if (step.startsWith("> ")) {
      await formButton(page, step.slice(2)).click();
      continue;
    }
    const [, words, text] = /^(.*?): (.*)$/.exec(step);
    const control = formField(page, words);
    const type = await control.evaluate((element) => element.type);
    if (type === "checkbox") await control.setChecked(text === "ja");
    else if (type === "select-one") await control.selectOption({ label: text });
    else {
      await control.fill(text.replaceAll("\\n", "\n"));
      await page.evaluate(() => document.activeElement.blur());
    }
  }
}

/** Unfolds the text area that holds the tariff file, and returns it. */
export async function source(page) {
  const opener = page.locator("section.more > .opener");
  if ((await opener.getAttribute("aria-expanded")) === "false") await opener.click();
  return page.locator("#source");
}

/** Presses the button, and returns the path of the file that it gives. */
export async function download(page, button, testInfo) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  const path = testInfo.outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}
