import { EnableCaching } from '@espalier/advisors/cache';
import { EnableResilientMethods } from '@espalier/advisors/resilience';
import { EnableTransactions } from '@espalier/advisors/transactions';
import { EnableAsync } from '@espalier/async';
import { EnableScheduling } from '@espalier/async/scheduling';
import { Configuration, Import } from '@espalier/core';
import { Checkout } from './checkout.js';
import { ClusterConfig } from './cluster-config.js';
import { DatabaseConfig, DatabaseHealth } from './database.js';
import { HttpServer } from './http-server.js';
import { LocalConfig } from './local-config.js';
import { MailGateway } from './mail-gateway.js';
import { Notifications } from './notifications.js';
import { Orders } from './orders.js';
import { Prices } from './prices.js';
import { Supplier } from './supplier.js';

@Configuration()
@EnableAsync()
@EnableCaching()
@EnableResilientMethods()
@EnableScheduling()
@EnableTransactions()
@Import(LocalConfig, ClusterConfig, DatabaseConfig, DatabaseHealth)
@Import(Supplier, MailGateway, Prices, Orders, Checkout, Notifications, HttpServer)
export class AppConfig {}
