packages:
  - packages/*
  - apps/*
  - tools/*

engineStrict: true
onlyBuiltDependencies:
  - esbuild
