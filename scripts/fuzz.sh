#!/usr/bin/env bash
# Fuzzes the readers under the sanitizers, starting from the examples: npm run fuzz -- SECONDS
source "$(dirname "$0")/setup.sh"
need clang libclang-rt-dev cmake ninja-build nlohmann-json3-dev libcli11-dev
cmake --preset fuzz --log-level=WARNING >/dev/null
cmake --build build/fuzz --target fuzz-readers

corpus=build/fuzz/corpus
mkdir -p $corpus
for file in examples/*.*; do
  for reader in 0 1 2 3; do
    { printf "\\x0$reader"; tail -n +6 "$file"; } >"$corpus/$reader-$(basename "$file")"
  done
done
printf '\x02\\forall x_{1} \\exists \\mathit{up}: $\\bar{x}_1 \\lor {{a, !b}}$ <-> (exists y. y xor 1)' >$corpus/latex
printf '\x04y = a\nz := !b | a %% mine' >$corpus/model
printf '\x05f({0, 1}, 2) = 0; {1} 1 -> 1' >$corpus/set-function
printf '\x050 -> 1\n1 -> 2\n2 -> 0' >$corpus/operation
build/fuzz/tests/fuzz/fuzz-readers $corpus -max_total_time="${1:-600}" -max_len=400 -timeout=20 -rss_limit_mb=4000 -artifact_prefix=build/fuzz/
