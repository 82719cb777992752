# The whole workspace is over a gigabyte, so each script in package.json installs only the part that
# it needs. The apps in examples/frameworks are not part of it: each has a lockfile of its own.
packages:
  - packages/*
  - adapters/*
  - examples/*
  - test
  - test/*
  - test/runtimes/binaries
  - tools

# Every install includes the root's dependencies, so these two belong to tools/. Once they are
# installed, they work from any folder as if they were the root's.
publicHoistPattern:
  - "@biomejs/biome"
  - vitest

# A node_modules that was laid out under other settings is rebuilt without a question.
confirmModulesPurge: false

# Database clients and frameworks are the user's to choose.
autoInstallPeers: false

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild

# better-sqlite3 takes minutes to compile, and only its own tests need it. The others work without
# their scripts, which fail the install on a platform that they have no binary for.
ignoredBuiltDependencies:
  - better-sqlite3
  - sharp
  - workerd
