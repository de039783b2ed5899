# A team's server: PostgreSQL, two web replicas on ports 8642 and 8643, and a worker. docs/server.md explains it.
x-credlens: &credlens
  build: .
  restart: unless-stopped
  depends_on:
    database: { condition: service_healthy }
  # Shared, for the pretrained models and for files uploaded in the console.
  volumes: [data:/data]
  environment:
    CREDLENS_DATABASE_URL: postgresql://credlens:${POSTGRES_PASSWORD:?choose a password of letters and digits}@database/credlens
    CREDLENS_ADMIN_TOKEN: ${CREDLENS_ADMIN_TOKEN:?choose a long random token}
    CREDLENS_EMBEDDED_WORKER: "0"
    NEWSAPI_KEY: ${NEWSAPI_KEY:-}

services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: credlens
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --username, credlens, --host, 127.0.0.1]
      interval: 5s
  web:
    <<: *credlens
    deploy: { replicas: 2 }
    ports: ["127.0.0.1:8642-8643:8642"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8642/healthz')"]
  worker:
    <<: *credlens
    command: [worker]

volumes:
  data:
  database:
