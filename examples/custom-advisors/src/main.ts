import { EnableAspects } from '@espalier/aop';
import { ApplicationContext, Configuration, Import } from '@espalier/core';
import { AuditTrail } from './audited.js';
import { Bank } from './bank.js';
import { currentUser } from './user.js';

@Configuration()
@EnableAspects()
@Import(AuditTrail, Bank)
class AppConfig {}

async function main(): Promise<void> {
  await using context = await ApplicationContext.start([AppConfig], { strict: true });
  const bank = context.getBean(Bank);
  const ada = { name: 'ada', roles: ['teller'] };
  const bob = { name: 'bob', roles: [] };

  for (const user of [ada, bob, ada, ada]) {
    // The audit trail tells of the failures.
    await Promise.allSettled([currentUser.run(user, async () => bank.withdraw(10))]);
  }
  console.log(context.getBean(AuditTrail).entries.join('\n'));
}

void main();
