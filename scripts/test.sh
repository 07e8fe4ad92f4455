#!/usr/bin/env bash
# Runs every test: the engine, the package and the command line, and the page in Chromium.
source "$(dirname "$0")/setup.sh"
need catch2 chromium cadical depqbf
configure_native -DCLAUSEWISE_TESTS=ON
cmake --build build/native
build_site
build/native/tests/engine/engine-tests
node --test --test-reporter=spec tests/bindings/*.test.js
npx playwright test --config tests/browser
