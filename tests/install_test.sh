#!/usr/bin/env bash
# Installs a build into a temporary prefix, and uses it there as a new user would. Arguments: CMAKE BUILD_DIR VERSION.
set -euo pipefail
cmake=$1 build=$(readlink -f "$2") version=$3
home=$(mktemp -d)
trap 'jobs -p | xargs -r kill; wait; rm -rf "$home"' EXIT
trap 'echo "Failed at line $LINENO: $BASH_COMMAND" >&2' ERR
"$cmake" --install "$build" --prefix "$home/prefix" >/dev/null
cd "$home"
unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM XDG_DATA_HOME XDG_CONFIG_HOME XDG_CACHE_HOME LANGUAGE
export HOME=$home PATH=$home/prefix/bin:$PATH LC_ALL=C.UTF-8
share=prefix/share

[[ $(valvectl --version) == "valvectl $version" ]]
[[ $(valvebench --version) == "valvebench $version" ]]
for file in applications/valvebench.desktop icons/hicolor/scalable/apps/valvebench.svg man/man1/valvebench.1.gz \
  metainfo/org.valvebench.Valvebench.metainfo.xml doc/valvebench/LICENSE doc/valvebench/docs/safety.md \
  fish/vendor_completions.d/valvectl.fish ../lib/udev/rules.d/60-valvebench.rules; do
  [[ -s $share/$file ]]
done

# Commission a valve, and bring it back from its backup.
valve=(--link sim --device dsv)
valvectl set dither_frequency=125 --store "${valve[@]}"
valvectl backup valve.toml "${valve[@]}"
valvectl set dither_frequency=50 "${valve[@]}"
valvectl restore valve.toml "${valve[@]}"
[[ $(valvectl get dither_frequency "${valve[@]}") == *"125 Hz"* ]]
valvectl report valve.pdf --for 0.1 "${valve[@]}"
[[ $(head -c 4 valve.pdf) == %PDF ]]

# Import the installed example, and commission its simulated device.
valvectl import $share/valvebench/examples/amplifier
amplifier=(--link sim --device example_amp)
valvectl set imin_a=450mA dither_frequency=125 --store "${amplifier[@]}"
valvectl backup amplifier.toml "${amplifier[@]}"
valvectl action factory_reset --yes "${amplifier[@]}"
valvectl restore amplifier.toml --store "${amplifier[@]}"
valvectl inject power_cycle "${amplifier[@]}"
[[ $(valvectl get imin_a "${amplifier[@]}") == *"450 mA"* ]]
[[ $(valvectl drive --setpoint 40 --for 1.5 --allow-motion "${amplifier[@]}") =~ actual\ +(40|39\.9) ]]

# Control of an IO-Link valve is refused unless the installed guard is found.
valvectl sim --link iolink:http://127.0.0.1:0 2>served &
master=$!
until link=$(grep -om1 'iolink:http://127.0.0.1:[0-9]*' served); do kill -0 $master; sleep 0.1; done
valvectl drive --setpoint 20 --for 0.2 --allow-motion --device 4wrae --address 1 --link "$link"

# The Python client's example reads and writes while it drives.
sweep=$(python3 -B $share/valvebench/python/sweep_dither.py --allow-motion --link sim:script --device dsv)
[[ $sweep =~ 50,[34][0-9].*100,[34][0-9].*250,[34][0-9] ]]

# Test a unit by an installed recipe, and find its record.
valvectl run $share/valvebench/examples/eol-dsv.toml --serial-number 1001 --allow-motion --link sim:line
[[ $(valvectl results --serial-number 1001 --json) == *'"verdict": "pass"'* ]]

# Every command that the help lists has its section in the man page, and is completed.
# shellcheck source=/dev/null
source $share/bash-completion/completions/valvectl
completions() {
  COMP_WORDS=(valvectl "$@") COMP_CWORD=$#
  _valvectl
  echo "${COMPREPLY[*]}"
}
page=$(gzip -dc $share/man/man1/valvectl.1.gz | sed 's/\\-/-/g')
commands=$(valvectl --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z][a-z-]*\).*/\1/p')
[[ $commands == *results* ]]
for command in $commands; do
  [[ $page == *".SS $command"* ]]
  [[ " $(completions '') " == *" $command "* ]]
done
[[ $(completions results --ser) == --serial-number ]]
[[ $(completions get --device dm) == dma22 ]]
