packages:
  - packages/*
  - apps/*
  - tools/*
  - examples

engineStrict: true
onlyBuiltDependencies:
  - esbuild

# Gives every package `decant-build`. The root cannot depend on it, since npm reads the root's manifest
# when it installs from git, and knows no `workspace:` range.
publicHoistPattern:
  - "@decant/build"
