#!/usr/bin/env bash
# On Debian 12: FreeCAD 0.20 from the system's packages, and FreeCAD 1.0 in a Debian 13 chroot.
set -euo pipefail
root=${LINEAR_CAD_CHROOT:-$HOME/.cache/linear-cad/trixie}
export DEBIAN_FRONTEND=noninteractive

# Some FreeCADs come with Python 3.10. Where the machine has one, it gets numpy and nothing else.
old=$HOME/.cache/linear-cad/python3.10
for python in python3.10 "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.10.*/bin/python; do
  if [ ! -e "$old/ready" ] && "$python" -m venv --clear "$old" 2>/dev/null; then
    "$old/bin/pip" install -qq numpy==1.24.4
    touch "$old/ready"
  fi
done

# FreeCAD 1.1 comes with Qt 6. In its place, the dialogs run under PySide6, in an environment apart.
qt6=$HOME/.cache/linear-cad/pyside6
pins=$(dirname "$0")/../../requirements/pyside6.txt
if ! cmp -s "$pins" "$qt6/ready"; then
  "${PYTHON:-python3}" -m venv --clear "$qt6"
  "$qt6/bin/pip" install -qq --no-deps -r "$pins"
  cp "$pins" "$qt6/ready"
fi

if [ "$(id -u)" != 0 ] || ! grep -qs bookworm /etc/os-release; then
  echo "Installing FreeCAD for the tests needs root on Debian 12." >&2
  [ -z "${CI:-}" ] || exit 1
  echo "The tests of each FreeCAD that is missing will be skipped." >&2
  exit 0
fi

if ! command -v freecadcmd >/dev/null || ! command -v xvfb-run >/dev/null || [ ! -e "$root/ready" ]; then
  apt-get update -qq
  apt-get install -y -qq freecad xvfb xauth debootstrap >/dev/null
fi

if [ ! -e "$root/ready" ]; then
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Codename: bookworm' | sed -n 1p)
  mkdir -p "$root"
  [ -x "$root/usr/bin/apt-get" ] || debootstrap --variant=minbase trixie "$root" "$mirror" >/dev/null
  chroot "$root" apt-get update -qq
  chroot "$root" apt-get install -y -qq --no-install-recommends \
    freecad xvfb xauth libgl1-mesa-dri fonts-dejavu-core >/dev/null
  touch "$root/ready"
fi
