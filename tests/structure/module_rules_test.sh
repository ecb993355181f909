#!/usr/bin/env bash
# Breaks each rule of cmake/modules.cmake in a small tree of its own, and expects a refusal that names it.
# Usage: module_rules_test.sh CMAKE
set -euo pipefail
cmake=$1
rules=$(readlink -f "$(dirname "$0")/../../cmake")
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
cd "$tree"

# expect TEXT ARGUMENTS...: an empty TEXT expects success.
expect() {
  local text=$1 said status=0
  shift
  said=$("$cmake" "$@" 2>&1 | tr -s '\n ' ' ') || status=$?
  [[ -z $text && $status == 0 ]] || [[ -n $text && $status != 0 && $said == *"$text"* ]] || {
    echo "Expected \"$text\" of $*, but got: $said" >&2
    exit 1
  }
}

including() {
  rm -rf core
  mkdir -p core/{base,model,sets}
  touch core/{base,model,sets}/a.h
  echo "#include $2" >"core/$1/b.cpp"
  echo 'set(modules core/base core/model core/sets)
        set(uses_core/sets core/model)' >rules.cmake
  expect "$3" -DROOT="$tree" -DRULES=rules.cmake -DFOLDERS=core -P "$rules/check_includes.cmake"
}

using() {
  printf 'cmake_minimum_required(VERSION 3.25)\ninclude(%s)\nvalvebench_check_use(%s %s)\n' "$rules/modules.cmake" "$1" "$2" >use.cmake
  expect "$3" -P use.cmake
}

including sets '"core/model/a.h"' ''
including sets '"core/base/a.h"' 'core/sets does not use core/base'
including model '<core/sets/a.h>' 'core/model does not use core/sets'
including model '"../sets/a.h"' "by its path from the project's root"
including base '<QString>' 'the standard library only'

using core/buses/devicenet core/buses/can ''
using core/buses/profibus/protocol core/model 'a protocol uses only'
using core/buses/profibus core/buses/iolink 'a bus uses no other bus'
using core/buses/profibus core/sets 'a bus uses only'
using ui/window core/buses/profibus 'only devices, transports and app/wiring use a bus'
using ui/window devices/dsv 'only app/wiring uses a family'
using core/sets transports/serial 'only app joins'
