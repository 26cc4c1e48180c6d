# Private RabbitMQ and PostgreSQL servers under $dir, which listen on loopback only.

# The scripts on PATH switch to the system's own user and data; these do not.
rabbit_bin=/usr/lib/rabbitmq/bin
postgres_bin() { printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1; }
have_servers() { [[ -x $rabbit_bin/rabbitmq-server && -x $(postgres_bin)/initdb ]]; }

broker_environment() {
  local home=$dir/broker loopback='-kernel inet_dist_use_interface {127,0,0,1}'
  mkdir -p "$home"
  export HOME=$home LC_ALL=C.UTF-8 ERL_EPMD_ADDRESS=127.0.0.1 ERL_EPMD_PORT=$(port epmd) ERL_AFLAGS=$loopback
  export RABBITMQ_NODENAME=seismic@localhost RABBITMQ_DIST_PORT=$(port broker.distribution) RABBITMQ_MNESIA_BASE=$home/data RABBITMQ_LOG_BASE=$dir/logs RABBITMQ_LOGS=-
  export RABBITMQ_CONFIG_FILE=$home/rabbitmq.conf RABBITMQ_CONF_ENV_FILE=$home/none.conf RABBITMQ_ADVANCED_CONFIG_FILE=$home/none.config
  export RABBITMQ_PID_FILE=$home/pid RABBITMQ_ENABLED_PLUGINS_FILE=$home/plugins
  export RABBITMQ_CTL_ERL_ARGS="$loopback -start_epmd false"
  # Erlang's schedulers would otherwise spin while idle, and take a core from the workers.
  export RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS="$RABBITMQ_CTL_ERL_ARGS +sbwt none +sbwtdcpu none +sbwtdio none"
}

epmd_ready() { listening "$ERL_EPMD_PORT"; }

launch_broker() (
  have_servers || fail "RabbitMQ and PostgreSQL are not installed: run deploy/install-servers."
  broker_environment
  echo '[].' >"$RABBITMQ_ENABLED_PLUGINS_FILE"
  printf '%s\n' "listeners.tcp.1 = 127.0.0.1:$(port broker)" 'default_user = seismic' "default_pass = $broker_password" 'log.console.level = warning' >"$RABBITMQ_CONFIG_FILE"
  cat "$root/k8s/rabbitmq.conf" >>"$RABBITMQ_CONFIG_FILE"
  alive epmd || launch epmd epmd -address 127.0.0.1 -port "$ERL_EPMD_PORT"
  await epmd epmd_ready
  launch broker "$rabbit_bin/rabbitmq-server"
)

broker_control() (
  broker_environment
  "$rabbit_bin/rabbitmqctl" "$@"
)

database_ready() { "$(postgres_bin)/pg_isready" --quiet --host 127.0.0.1 --port "$(port database)" --username seismic; }

launch_database() (
  have_servers || fail "RabbitMQ and PostgreSQL are not installed: run deploy/install-servers."
  local home=$dir/database tools as_owner=()
  tools=$(postgres_bin)
  export LC_ALL=C.UTF-8
  cd "$dir"
  mkdir -p "$home"
  # PostgreSQL refuses to run as root.
  if ((UID == 0)); then
    as_owner=(setpriv --reuid postgres --regid postgres --init-groups)
    chown postgres: "$home"
    "${as_owner[@]}" test -w "$home" || fail "The user postgres cannot reach $home; set SEISMIC_CLUSTER_DIR to a folder that it can."
  fi
  if [[ ! -d $home/data ]]; then
    rm -rf "$home/new"
    {
      "${as_owner[@]}" tee "$home/password" <<<"$database_password" >/dev/null
      "${as_owner[@]}" "$tools/initdb" --pgdata "$home/new" --username seismic --pwfile "$home/password" --auth scram-sha-256 --encoding UTF8 --no-instructions
      "${as_owner[@]}" "$tools/postgres" --single -D "$home/new" postgres <<<'CREATE DATABASE seismic'
    } >>"$dir/logs/database.log" 2>&1
    rm "$home/password"
    mv "$home/new" "$home/data"
  fi
  # Its last process has ended, but may linger unreaped and look alive to the next.
  rm -f "$home/data/postmaster.pid"
  launch database "${as_owner[@]}" "$tools/postgres" -D "$home/data" -p "$(port database)" -c listen_addresses=127.0.0.1 -c unix_socket_directories= \
    -c default_toast_compression=lz4
)
