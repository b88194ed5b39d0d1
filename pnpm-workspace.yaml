packages:
  - packages/*
  - apps/*
  - tools/*
  - examples

engineStrict: true
onlyBuiltDependencies:
  - esbuild
