# Put POSTGRES_PASSWORD and a platform's token in .env, then: docker compose up --build --detach

x-deckhand: &deckhand
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 1m
  env_file: .env
  environment:
    # The password goes apart from the address, so that it may hold any character.
    DATABASE_URL: postgres://deckhand@postgres/deckhand
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis
    HOST: 0.0.0.0
    PORT: 3000
  # For a model server on this machine, since localhost is the container.
  extra_hosts: ["host.docker.internal:host-gateway"]
  networks: [default, storage]
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
    interval: 15s
    timeout: 5s
    start_period: 1m

services:
  bot:
    <<: *deckhand
    command: [deckhand, start, --roles, adapters]
    # For a reverse proxy on this machine, where events come by webhook.
    ports: ["127.0.0.1:${PORT:-3000}:3000"]

  worker:
    <<: *deckhand
    command: [deckhand, start, --roles, workers]

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: deckhand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale-provider=builtin --locale=C.UTF-8
    volumes: ["postgres:/var/lib/postgresql"]
    networks: [storage]
    healthcheck:
      # Over TCP, which the server that sets up a new volume does not listen on.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, deckhand]
      interval: 5s
      start_period: 1m

  redis:
    image: redis:8
    restart: unless-stopped
    command: [redis-server, --maxmemory-policy, noeviction]
    volumes: ["redis:/data"]
    networks: [storage]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

networks:
  storage:
    internal: true

volumes:
  postgres:
  redis:
