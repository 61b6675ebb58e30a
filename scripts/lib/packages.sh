# shellcheck shell=bash
# SPDX-License-Identifier: MIT

# Installs whichever of the named Debian packages are missing. Elsewhere, lists them all.
need_packages() {
	local package missing=() as_root=()

	if ! command -v apt-get >/dev/null; then
		echo "This needs your system's equivalents of these Debian packages: $*" >&2
		return
	fi
	for package; do
		[[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	echo "Installing ${missing[*]}" >&2
	((EUID == 0)) || as_root=(sudo)
	"${as_root[@]}" apt-get -qq -o Acquire::Retries=3 update >&2
	"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 \
		install --no-install-recommends "${missing[@]}" >/dev/null
}
