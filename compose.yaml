# Freebody for a department. The variables come from .env: see docs/deployment.md.
name: freebody

x-freebody: &freebody
  build: .
  read_only: true
  tmpfs: [/tmp]
  init: true
  restart: unless-stopped
  environment:
    SITE_URL: ${SITE_URL:?set it in .env, such as https://statics.example.edu}
    SECRET_KEY: ${SECRET_KEY:?set it in .env, from openssl rand -hex 32}
    DATABASE_URL: postgres://freebody:${POSTGRES_PASSWORD:?set it in .env, from openssl rand -hex 32}@db/freebody
    BROKER_URL: redis://redis:6379/0
    TRUSTED_PROXIES: ${TRUSTED_PROXIES:-1}
    TZ: ${TZ:-UTC}
    ALLOWED_HOSTS: ${ALLOWED_HOSTS:-}
    EMAIL_URL: ${EMAIL_URL:-}
    EMAIL_FROM: ${EMAIL_FROM:-}
    MONITOR_TOKEN: ${MONITOR_TOKEN:-}
    WEB_CONCURRENCY: ${WEB_CONCURRENCY:-2}
    WEB_THREADS: ${WEB_THREADS:-}
    WEB_WAITING_THREADS: ${WEB_WAITING_THREADS:-}
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

services:
  db:
    image: postgres:15
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: freebody
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, from openssl rand -hex 32}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      # Over TCP, since the server that makes a new database listens on its socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, freebody]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, ""] # it holds nothing that the database does not
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 12

  migrate:
    <<: *freebody
    command: [freebody, migrate]
    restart: "no"
    depends_on:
      db: {condition: service_healthy}

  web:
    <<: *freebody
    ports: ["127.0.0.1:${PORT:-8000}:8000"]
    stop_grace_period: 35s
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
      interval: 15s
      timeout: 10s
      start_period: 30s

  worker:
    <<: *freebody
    command: [celery, --quiet, -A, freebody, worker, --concurrency, "${WORKER_CONCURRENCY:-2}"]
    stop_grace_period: 45s
    healthcheck:
      test: [CMD-SHELL, "celery --broker $$BROKER_URL inspect ping --timeout 10 --destination celery@$$(hostname)"]
      interval: 60s
      timeout: 30s
      start_period: 30s

  beat:
    <<: *freebody
    command: [celery, --quiet, -A, freebody, beat]

volumes:
  database:
