#!/bin/sh
# Records matmul-0.lackey.gz to matmul-3.lackey.gz beside this script. Needs gcc and valgrind.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

for core in 0 1 2 3; do
  gcc -O1 -static -nostdlib -DCORE=$core -o "$work/matmul" matmul.c
  valgrind --quiet --tool=lackey --basic-counts=no --trace-mem=yes \
    --log-file="$work/trace" "$work/matmul"
  gzip -9 --no-name <"$work/trace" >matmul-$core.lackey.gz
done
