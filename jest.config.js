const common = {
  transform: { "\\.[jt]s$": "<rootDir>/tools/jest-transform.cjs" },
  // Globals are slow to reach in jest's sandbox, and the pixel loops reach for these.
  sandboxInjectedGlobals: ["Math", "Number", "Uint32Array"],
  moduleNameMapper: {
    "^xm-canvas$": "<rootDir>/src/index.ts",
    "^xm-canvas/(node|inspector)$": "<rootDir>/src/$1/index.ts",
    "^xm-canvas/fonts/(.*)$": "<rootDir>/src/fonts/$1.generated.ts",
    "^(\\.{1,2}/.*)\\.js$": ["$1.ts", "$1.js"],
  },
};

export default {
  testTimeout: 60_000,
  projects: [
    {
      ...common,
      displayName: "unit",
      testMatch: ["<rootDir>/tests/**/*.test.js"],
      testPathIgnorePatterns: ["/tests/chromium/"],
    },
    { ...common, displayName: "chromium", testMatch: ["<rootDir>/tests/chromium/*.test.js"] },
  ],
};
