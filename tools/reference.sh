#!/usr/bin/env bash
# Builds the API reference from the public headers. A warning, or a name with no comment, fails it.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/setup.sh"

ensure_installed doxygen
cd "$project_dir"
rm -rf "$build_dir/reference"
mkdir -p "$build_dir"
{
    cat tools/reference/Doxyfile
    echo "OUTPUT_DIRECTORY = \"$build_dir\""
    echo "HTML_OUTPUT = reference"
} | doxygen -
echo "The reference is in $build_dir/reference/index.html"
