# echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
# docker compose up --build --wait --scale worker=3

x-service: &service
  restart: unless-stopped
  stop_grace_period: 30s
  logging:
    driver: local

x-highball: &highball
  <<: *service
  build: .
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  environment:
    DATABASE_URL: postgresql://highball@postgres:5432/highball
    # Kept out of the URL, where characters such as @ / # and % would have to be escaped.
    PGPASSWORD: &password ${POSTGRES_PASSWORD:?set it in .env, as there is no default}
    REDIS_URL: redis://redis:6379
    # These are passed on if they are set, in .env or in the shell.
    HIGHBALL_ABANDONED_DAYS:
    HIGHBALL_CAPACITY:
    HIGHBALL_GRACE_SECONDS:
    HIGHBALL_LOBBY_DAYS:
    HIGHBALL_LOG_LEVEL:
    HIGHBALL_ORIGINS:
    HIGHBALL_PAUSED_DAYS:
    HIGHBALL_TOKEN_DAYS:
    HIGHBALL_TRUST_PROXY:
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 10s
    timeout: 5s
    start_period: 60s

services:
  api:
    <<: *highball
    command: [serve, --role, api, --host, 0.0.0.0, --port, '3000']
    ports: ['${API_ADDRESS:-127.0.0.1:3000}:3000']
    networks: [default, private]

  worker:
    <<: *highball
    # The port is for /healthz, /readyz and /metrics.
    command: [serve, --role, worker, --host, 0.0.0.0, --port, '3000']
    deploy:
      replicas: 2
    networks: [private]

  postgres:
    <<: *service
    image: postgres:18
    # Each api or worker may hold about 15 connections.
    command: [postgres, -c, max_connections=300, -c, log_min_error_statement=panic]
    environment:
      POSTGRES_USER: highball
      POSTGRES_DB: highball
      POSTGRES_PASSWORD: *password
    shm_size: 256mb
    volumes: ['postgres:/var/lib/postgresql']
    networks: [private]
    healthcheck:
      # Over TCP, since the image's first start runs a passing server on its Unix socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, '5432', --username, highball]
      interval: 5s
      timeout: 5s
      start_period: 60s

  redis:
    <<: *service
    image: redis:7
    # It keeps nothing on disk: the queues are rebuilt from Postgres.
    command: [redis-server, --bind, 0.0.0.0, --port, '6379', --maxmemory-policy, noeviction, --save, '']
    networks: [private]
    healthcheck:
      test: [CMD, redis-cli, -e, -p, '6379', ping]
      interval: 5s
      timeout: 5s

networks:
  # Neither published nor routed out.
  private:
    internal: true

volumes:
  postgres:
