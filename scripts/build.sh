#!/usr/bin/env bash
# Writes the site to dist/ and the command line to build/native/clausewise.
source "$(dirname "$0")/setup.sh"
configure_native
cmake --build build/native --target clausewise-cli
build_site
