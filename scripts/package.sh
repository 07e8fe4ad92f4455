#!/usr/bin/env bash
# Builds the npm package. npm runs this before packing, and when installing from a git URL.
source "$(dirname "$0")/setup.sh"
build_package
