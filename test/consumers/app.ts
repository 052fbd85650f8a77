import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, EnableAsync } from '@espalier/async';
import { annotation, ApplicationContext, Autowired, Configuration, Service } from '@espalier/core';

const Signed = annotation('Signed');

@Aspect()
class Signing {
  @Around(Signed) sign(invocation: MethodInvocation) {
    return invocation.proceed([`${String(invocation.args[0])} by an aspect`]);
  }
}

@Service()
class Journal {
  readonly lines: string[] = [];
}

@Service({ deps: [Journal] })
class Mail {
  constructor(private readonly journal: Journal) {}

  @Async() @Signed() send(to: string): void {
    this.journal.lines.push(`mailed to ${to}`);
  }
}

@Configuration()
@EnableAspects()
@EnableAsync()
class App {
  @Autowired(Mail) mail!: Mail;
}

export async function run(): Promise<string[]> {
  const context = await ApplicationContext.start([App, Signing, Journal, Mail]);
  const { lines } = context.getBean(Journal);
  context.getBean(App).mail.send('you');
  lines.push('placed');
  await context.close();
  return lines;
}
