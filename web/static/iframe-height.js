// The page around iframe.html loads this script to make the frame as tall as its content.

addEventListener("message", ({ source, data }) => {
  if (data?.type !== "varmepris-height" || !Number.isFinite(data.height)) return;
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow !== source) continue;
    frame.style.boxSizing = "content-box";
    frame.style.height = `${data.height}px`;
  }
});

// A frame that loaded before this script is asked again.
for (const frame of document.querySelectorAll("iframe")) {
  if (frame.src.includes("iframe.html")) frame.contentWindow?.postMessage("varmepris-height", "*");
}
