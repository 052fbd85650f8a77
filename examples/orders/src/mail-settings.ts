import { ConfigurationProperties } from '@espalier/core';

/** The default of each field gives its type. */
@ConfigurationProperties('mail')
export class MailSettings {
  poolSize = 8;
  queueCapacity = 1000;
}
