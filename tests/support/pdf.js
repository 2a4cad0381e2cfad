// Prints a paper in Chromium, and reads the pages back.

import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { fileUrl } from "./fixtures.js";

const MILLIMETRES_PER_POINT = 25.4 / 72;

/** Spaces are dropped, since a PDF does not keep where they were. */
export const squeezed = (text) => text.replace(/\s/g, "").normalize("NFKC");

/** Returns each page's squeezed text, and its size in millimetres. */
export async function printed(page, path) {
  await page.goto(fileUrl(path));
  const data = new Uint8Array(await page.pdf({ preferCSSPageSize: true }));
  const pdf = await getDocument({ data, verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const one = await pdf.getPage(number);
    const { items } = await one.getTextContent();
    pages.push({
      text: squeezed(items.map((item) => item.str).join("")),
      size: one.view.slice(2).map((points) => Math.round(points * MILLIMETRES_PER_POINT)),
    });
  }
  await pdf.destroy();
  return pages;
}
