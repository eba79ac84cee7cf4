#!/bin/sh
# Installs the named Debian packages, unless they are all there already.
set -eu
command -v apt-get >/dev/null || { echo "Install your system's equivalents of: $*" >&2; exit 2; }
[ "$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed)" -ne $# ] || exit 0
[ "$(id -u)" -eq 0 ] && as_root=env || as_root="sudo env"
$as_root apt-get update -qq >&2
$as_root DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >&2
