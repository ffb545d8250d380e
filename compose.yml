# One server, two workers and PostgreSQL. Put APP_ID, PRIVATE_KEY, WEBHOOK_SECRET and
# POSTGRES_PASSWORD in .env, then run: docker compose up --build --detach
x-precedent: &precedent
  build: .
  env_file: .env
  environment:
    DATABASE_URL: postgres://precedent@database/precedent
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    HOST: 0.0.0.0
    PORT: "3000"
  depends_on:
    database:
      condition: service_healthy
  init: true
  restart: unless-stopped
  stop_grace_period: 30s

services:
  serve:
    <<: *precedent
    command: [serve, --no-worker]
    # For a proxy on this host, which adds TLS and passes on the webhooks.
    ports: ["127.0.0.1:3000:3000"]

  worker:
    <<: *precedent
    command: [worker, --port, "3000"]
    deploy:
      replicas: 2

  database:
    image: postgres:15
    environment:
      POSTGRES_USER: precedent
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, precedent]
      interval: 5s
      retries: 12
    restart: unless-stopped
    volumes: ["database:/var/lib/postgresql/data"]

volumes:
  database:
