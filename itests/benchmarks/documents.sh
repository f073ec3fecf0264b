#!/usr/bin/env bash
# Checks the document formats on real files, or times them on files of two sizes.
# Usage: itests/benchmarks/documents.sh FOLDER [EXTENSION...]   FOLDER has a folder for each project
#        itests/benchmarks/documents.sh --scaling [EXTENSION...]
# It needs Debian's aapt, android-framework-res, ffmpeg, gettext, qt6-l10n-tools, python3-html5lib,
# python3-markdown-it, python3-yaml, and LibreOffice's Writer, Calc and Impress.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
bundles=$here/../../distribution/target/coppice/bundles
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

unzip -q "$bundles/org.coppice.formats.jar" 'lib/*' -d "$work"
export CLASSPATH=$work:$work/lib/*:$bundles/*
CLASSPATH+=:$bundles/../frameworks/felix.jar
export JDK_JAVA_OPTIONS=-Dorg.ops4j.pax.logging.DefaultServiceLog.level=NONE
javac -encoding UTF-8 -proc:none -d "$work" "$here/documents/Fill.java"
if [[ $1 == --scaling ]]; then
  /usr/bin/python3 -B "$here/documents/scaling.py" "$work" "${@:2}"
else
  /usr/bin/python3 -B "$here/documents/check.py" "$work" "$@"
fi
