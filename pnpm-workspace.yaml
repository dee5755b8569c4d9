packages:
  - packages/*
  - apps/*
  - bench
  - scripts

# Lets `npm test` and `npm start` work in a fresh clone.
verifyDepsBeforeRun: install
confirmModulesPurge: false
onlyBuiltDependencies:
  - esbuild
