packages:
  - packages/*
  - apps/*
  - bench

# Lets `npm test` and `npm start` work in a fresh clone.
verifyDepsBeforeRun: install
confirmModulesPurge: false
onlyBuiltDependencies:
  - esbuild
