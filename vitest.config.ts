import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/build.ts",
    setupFiles: "test/support/seed.ts",
    // Only to end a hang: no test asserts on speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
