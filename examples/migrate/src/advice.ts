import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { EnableAsync } from '@espalier/async';
import { annotation, Configuration, Import } from '@espalier/core';

export const Logged = annotation('Logged');

@Aspect()
class Logging {
  @Around(Logged)
  log(invocation: MethodInvocation): unknown {
    console.log(`  aspect: ${invocation.method.toString()}`);
    return invocation.proceed();
  }
}

/** All that an existing application adds in order to get aspects and `@Async`. */
@Configuration()
@EnableAspects()
@EnableAsync()
@Import(Logging)
export class AdviceConfig {}
