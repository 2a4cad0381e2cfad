import { program } from "./programs.js";

export const chromiumOptions = () => ({
  executablePath: program("chromium"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});
