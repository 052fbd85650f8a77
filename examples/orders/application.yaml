# application-<profile>.yaml, .env and environment variables win over this file: SERVER_PORT=8080, MAIL_POOL_SIZE=10.
# The profile `cluster` also needs DATABASE_URL and REDIS_URL, which have no default.
server:
  host: 127.0.0.1
  port: 3000
mail:
  pool-size: 2
  max-backlog: 100
prices:
  ttl: 5m
report:
  cron: 0 0 6 * * *
