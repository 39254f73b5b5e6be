#!/bin/sh
# Computes models/ again from case/. Needs OpenFOAM v1912 with its environment set.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A round hill, 50 m high, at the origin.
hill='function ground(x, y) { return 50 * exp(-(x * x + y * y) / (2 * 200 * 200)) }'

# solve MODEL DIRECTION CELLS_ACROSS LAYERS C_MU C_1 SIGMA_EPSILON [FIELD...]
solve() {
  out=$here/models/$1/$2
  rm -rf "$work/case" && cp -r "$here/case" "$work/case" && cd "$work/case"
  {
    echo "across $3; layers $4; closureCmu $5; closureC1 $6; closureSigma $7;"
    awk -v from="$2" 'BEGIN { a = from * atan2(0, -1) / 180
      printf "towards (%.6f %.6f 0);\n", -sin(a), -cos(a) }'
    awk -F, "$hill"' BEGIN { print "probes (" } END { print ");" }
      NR > 2 && !seen[$1]++ { printf "(%s %s %.2f)\n", $2, $3, ground($2, $3) + $4 }' \
      "$here/masts.csv"
  } > settings
  blockMesh > log
  gunzip constant/polyMesh/points.gz
  awk -F'[() ]' "$hill"' /^\(.*\)$/ {
    printf "(%s %s %.4f)\n", $2, $3, $4 + ground($2, $3) * (1 - $4 / 500); next } { print }' \
    constant/polyMesh/points > points
  mv points constant/polyMesh/points
  simpleFoam >> log || { tail -n 30 log; exit 1; }
  rm -rf "$out" && mkdir -p "$out" && cp -r postProcessing "$out"
  shift 7
  for field in "$@"; do
    mkdir -p "$out/300" && cp "300/$field.gz" "$out/300"
  done
}

# One case of each model keeps its cell centres, whose ground patch gives the terrain.
for direction in 240 270 300; do
  case $direction in 270) centres=C flow="U k" ;; *) centres='' flow='' ;; esac
  solve k-epsilon $direction 20 16 0.09 1.44 1.11 $centres $flow
  solve k-epsilon-mod $direction 20 16 0.03 1.21 1.30 $centres
  solve k-epsilon-coarse $direction 14 12 0.09 1.44 1.11 $centres
done
