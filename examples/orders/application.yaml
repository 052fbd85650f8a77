# application-<profile>.yaml, .env and environment variables win over this file: SERVER_PORT=8080, MAIL_POOL_SIZE=10.
server:
  port: 3000
mail:
  pool-size: 2
  queue-capacity: 100
invoices:
  executor: invoicing
