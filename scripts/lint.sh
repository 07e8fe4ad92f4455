#!/usr/bin/env bash
# Checks format, lint and types. With --fix, it formats first.
source "$(dirname "$0")/setup.sh"
need clang-format clang-tidy catch2 emscripten
need_node_modules
mapfile -t sources < <(find engine wasm-bindings tests -name '*.[ch]pp' | sort)

if [[ ${1:-} == --fix ]]; then
  clang-format -i "${sources[@]}"
  npx biome check --write .
fi
clang-format --dry-run --Werror "${sources[@]}"
npx biome ci --error-on-warnings .
npx tsc --noEmit

need g++ cmake ninja-build nlohmann-json3-dev libcli11-dev
cmake --preset tests --log-level=WARNING >/dev/null
printf '%s\n' "${sources[@]}" | grep -E '^(engine|tests)/.*\.cpp$' |
  xargs -P "$(getconf _NPROCESSORS_ONLN)" -n 4 clang-tidy --quiet -p build/tests 2> >(grep -v 'warnings generated' >&2)
clang-tidy --quiet wasm-bindings/bindings.cpp -- -std=c++20 -Iengine -nostdinc++ --target=wasm32-unknown-emscripten \
  --sysroot="$(em-config CACHE)/sysroot" -isystem "$(em-config CACHE)/sysroot/include/c++/v1" \
  -isystem "$(em-config CACHE)/sysroot/include/compat"
