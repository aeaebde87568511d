#!/bin/sh
# Builds the R package, with faircap's jars inside, and installs it. With --check, runs R CMD check instead.
# Any other arguments go to R CMD INSTALL, such as --library=DIR.
set -eu
root=$(CDPATH='' cd -- "$(dirname "$0")/../../.." && pwd)
work=$root/target/r

"$root/faircap" --version
rm -rf "$work"
mkdir -p "$work"
cp -R "$root/src/main/r" "$work/faircap"
rm "$work/faircap/install.sh"
mkdir "$work/faircap/inst"
cp -R "$root/target/launcher/lib" "$work/faircap/inst/java"
cp -R "$root/config" "$root/plugins" "$work/faircap/inst/"
cp -R "$root/src/test/resources/cases/holdings" "$work/faircap/tests/"
# The manual's R code runs with the package's tests.
# shellcheck disable=SC2016
sed -n '/^```r$/,/^```$/{/^```/!p;}' "$root/docs/embedding.md" >"$work/faircap/tests/manual.R"
(cd "$work" && R CMD build faircap)

if [ "${1:-}" = --check ]; then
  # The dependencies are installed already, so the check needs no package index.
  mkdir -p "$work/repository/src/contrib"
  : >"$work/repository/src/contrib/PACKAGES"
  echo "options(repos = c(CRAN = 'file://$work/repository'))" >"$work/profile.R"
  cd "$work"
  FAIRCAP_LAUNCHER=$root/faircap R_PROFILE_USER=$work/profile.R R CMD check --no-manual faircap_*.tar.gz
else
  R CMD INSTALL "$@" "$work"/faircap_*.tar.gz
fi
