packages:
  - packages/*
  - bench
  - examples
  - playground
  - test
allowBuilds:
  bun: false
  esbuild: false
  node: false
