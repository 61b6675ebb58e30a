# shellcheck shell=bash
# SPDX-License-Identifier: MIT

# apt fails rather than wait for its own lock, so checks that run side by side queue here.
with_apt_lock() {
	flock /var/lib/dpkg "$@"
}

# Installs whichever of the named Debian packages are missing. Elsewhere, lists them all.
need_packages() {
	local package missing=() apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq
		-o Acquire::Retries=3 -o DPkg::Lock::Timeout=300)

	if ! command -v apt-get >/dev/null; then
		echo "This needs your system's equivalents of these Debian packages: $*" >&2
		return
	fi
	for package; do
		[[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) == installed* ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	if ((EUID != 0)); then
		if ! command -v sudo >/dev/null; then
			echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
			return 1
		fi
		apt=(sudo "${apt[@]}")
	fi
	echo "Installing these Debian packages: ${missing[*]}" >&2
	with_apt_lock "${apt[@]}" update >&2
	with_apt_lock "${apt[@]}" install --no-install-recommends "${missing[@]}" >/dev/null
}

# Installs, all at once, what the scripts name on need_packages lines that are not indented. A name that
# a script works out is left to that script.
need_packages_of() {
	local names

	mapfile -t names < <(sed -n '/^need_packages /{:more; /\\$/{N; b more}; p}' "$@" |
		tr -s '[:space:]' '\n' | grep -Ex '[a-z0-9][a-z0-9.+-]+' | sort -u)
	need_packages "${names[@]}"
}
