# shellcheck shell=bash
# SPDX-License-Identifier: MIT
# Downloads packages of any Debian suite from the mirror that this machine uses. Each caller has a
# private apt state, so the machine's own sources and packages stay as they are. This needs the
# packages debian-archive-keyring and, for source packages, dpkg-dev.

# Prints the address of the main Debian archive in the machine's apt sources. A machine that has no
# package lists yet has no labels either, so then the archive is known by its suite.
debian_mirror() {
	local mirror codename
	# shellcheck disable=SC2016 # apt expands this
	local targets=(apt-get indextargets --format '$(REPO_URI)')

	codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	mirror=$("${targets[@]}" 'Label: Debian' &&
		"${targets[@]}" --no-release-info "Release: $codename" 'Component: main')
	if [[ -z $mirror ]]; then
		echo "This machine's apt sources name no Debian archive." >&2
		return 1
	fi
	echo "${mirror%%$'\n'*}"
}

# suite_apt STATE apt-get|apt-cache ARGUMENT...: runs the program in a state made by suite_open.
# "download" and "source" write to the current directory.
suite_apt() {
	local state
	state=$(realpath "$1")

	"$2" -o Acquire::Retries=3 -o Acquire::Languages=none -o APT::Sandbox::User="$(id -un)" \
		-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=/dev/null \
		-o Dir::State::Lists="$state/lists" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$state/cache" -c "$state/apt.conf" "${@:3}"
}

# suite_open STATE KIND SUITE...: makes the directory STATE, and downloads the suites' lists to it.
# KIND is "source" or a list of architectures, as in: suite_open apt amd64,arm64 trixie
suite_open() {
	local state=$1 kind=$2 entry=deb mirror suite

	mirror=$(debian_mirror) || return
	mkdir -p "$state"/{lists/partial,cache}
	# Unpacked lists are quicker to search.
	echo 'Acquire::GzipIndexes "false";' >"$state/apt.conf"
	if [[ $kind == source ]]; then
		entry=deb-src
	else
		echo "APT::Architectures \"$kind\";" >>"$state/apt.conf"
	fi
	for suite in "${@:3}"; do
		echo "$entry [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
			"$mirror $suite main"
	done >"$state/sources.list"
	suite_apt "$state" apt-get -qq --error-on=any update
}
