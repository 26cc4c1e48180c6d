# Ports and background processes of the local cluster, recorded under $dir/run.

fail() {
  echo "$1" >&2
  exit 1
}

listening() { grep -qE "^ *[0-9]+: [0-9A-F]+:$(printf %04X "$1") [0-9A-F:]+ 0A " /proc/net/tcp /proc/net/tcp6 2>/dev/null; }

# The port of that name, drawn below the range that the system hands to outgoing connections.
port() {
  local file=$dir/run/$1.port number
  while [[ ! -s $file ]]; do
    number=$((20000 + RANDOM % 12000))
    listening "$number" || grep -qsx "$number" "$dir"/run/*.port || (set -o noclobber && echo "$number" >"$file") 2>/dev/null || true
  done
  cat "$file"
}

# When a living process began, which tells it from a later one with the same id.
birth() { sed 's/.*) //' "/proc/$1/stat" 2>/dev/null | awk '$1 != "Z" { print $20 }'; }

names() { find "$dir/run" -name '*.pid' -printf '%f\n' 2>/dev/null | sed 's/\.pid$//' | sort; }

alive() {
  local pid born
  [[ -f $dir/run/$1.pid ]] && read -r pid born <"$dir/run/$1.pid" && [[ -n $born && $(birth "$pid") == "$born" ]]
}

launch() {
  local name=$1
  shift
  (cd "$dir" && exec setsid "$@") >>"$dir/logs/$name.log" 2>&1 </dev/null &
  echo "$! $(birth $!)" >"$dir/run/$name.pid"
  disown
}

# Waits until a check on the named process passes.
await() {
  local deadline=$((SECONDS + 180))
  until "$2" "$1"; do
    if ! alive "$1" || ((SECONDS > deadline)); then
      tail -n 20 "$dir/logs/$1.log" >&2
      fail "$1 did not start; its log is $dir/logs/$1.log."
    fi
    sleep 0.2
  done
}

descendants() {
  local child
  for child in $(grep -lsE "^PPid:[[:space:]]+$1\$" /proc/[0-9]*/status | cut -d/ -f3); do
    echo "$child"
    descendants "$child"
  done
}

# Signals the named process and waits for its end. SIGKILL takes its children too, as the loss of a machine would.
signal() {
  alive "$1" || return 0
  local pid born deadline=$((SECONDS + 30))
  read -r pid born <"$dir/run/$1.pid"
  kill "-$2" "$pid" $([[ $2 != KILL ]] || descendants "$pid") 2>/dev/null || true
  while alive "$1"; do
    ((SECONDS < deadline)) || signal "$1" KILL
    sleep 0.1
  done
}
