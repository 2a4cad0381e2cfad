import { defineConfig } from "@playwright/test";
import { testBrowserOptions } from "./tests/support/browsers.js";

export default defineConfig({
  testDir: "tests/specs",
  outputDir: "target/playwright",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: { launchOptions: testBrowserOptions(), actionTimeout: 15_000 },
});
