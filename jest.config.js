const shared = {
  testEnvironment: 'node',
  // Reading a global inside jest's sandbox is slow enough to dominate numerical code.
  sandboxInjectedGlobals: ['Math', 'Infinity', 'Number', 'Array', 'Map', 'Set'],
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
};

module.exports = {
  testTimeout: 60_000,
  // jest's default leaves a core free, and so runs one file at a time on two cores.
  maxWorkers: '100%',
  projects: [
    // Needs only Node.
    {
      ...shared,
      displayName: 'quick',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/full/'],
    },
    // Needs ../shared, PostgreSQL, Chromium, Python or Go; a missing one is a failure.
    { ...shared, displayName: 'full', testMatch: ['<rootDir>/test/full/**/*.test.ts'] },
  ],
};
