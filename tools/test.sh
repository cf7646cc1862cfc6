#!/usr/bin/env bash
# Runs every test, and then runs them again with the host code under ASan and UBSan.
# Usage: tools/test.sh [CMAKE_ARG...]
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/setup.sh"

build_and_test() {
    build_project "$@"
    ctest --test-dir "$build_dir" -j "$job_count" --output-on-failure --no-tests=error
}

install_packages test
build_and_test "$@" -DHZD_SANITIZE=OFF

firmware_dir=$build_dir/firmware
build_dir=$build_dir/sanitize
build_and_test "$@" -DHZD_SANITIZE=ON -DHZD_PREBUILT_FIRMWARE="$firmware_dir"
